package org.matchproof.moa;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Names;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;
import org.matchproof.graph.Matching;
import org.matchproof.graph.Matchings;
import org.matchproof.graph.NamedGraph;

/**
 * What each organization earns by matching only its own clients, and so what it must be offered.
 */
public final class StandAlone {
  private final NamedGraph network;
  private final Names organizations;
  private final List<Rational> internalWeights;
  private final Function<Trades, List<Rational>> earnings;
  private final int[] internal;
  private final Matching matching;
  private final Trades trades;
  private final List<Rational> profits;
  private final List<Rational> floors;

  /**
   * Matches the internal edges.
   *
   * @param earnings returns what each organization earns from some edges
   */
  StandAlone(
      NamedGraph network,
      List<Rational> weights,
      int[] internal,
      Names organizations,
      Function<Trades, List<Rational>> earnings,
      Rational relax,
      Budget budget) {
    this.network = network;
    this.internal = internal;
    this.organizations = organizations;
    this.earnings = earnings;
    internalWeights = Arrays.stream(internal).mapToObj(weights::get).toList();
    matching = Matchings.heaviest(network.graph().withEdges(internal), internalWeights, budget);
    trades = Trades.of(Arrays.stream(matching.edges()).map(edge -> internal[edge]).toArray());
    profits = earnings.apply(trades);
    floors = profits.stream().map(profit -> profit.divide(relax)).toList();
  }

  /** A heaviest matching of the internal edges. */
  public Trades trades() {
    return trades;
  }

  /** Each organization's stand-alone profit. */
  public List<Rational> profits() {
    return profits;
  }

  /**
   * The least profit that each organization accepts: its stand-alone profit over the relaxation.
   */
  public List<Rational> floors() {
    return floors;
  }

  /** Returns each organization's profit from a matching, less its stand-alone profit. */
  public List<Rational> gains(Trades offer) {
    List<Rational> offered = earnings.apply(offer);
    return IntStream.range(0, offered.size())
        .mapToObj(i -> offered.get(i).subtract(profits.get(i)))
        .toList();
  }

  /** Returns the least of the {@link #gains}, or 0 if there is no organization. */
  public Rational leastGain(Trades offer) {
    return gains(offer).stream().reduce(Rational::min).orElse(Rational.ZERO);
  }

  /** Whether no organization earns less than its floor from a matching. */
  public boolean accepts(Trades offer) {
    return loser(earnings.apply(offer)).isEmpty();
  }

  /** Throws {@link Refuted} unless the edges form a matching that every organization accepts. */
  void check(Trades offer) {
    for (int edge : offer.edges()) {
      if (edge < 0 || edge >= network.graph().edgeCount()) {
        throw new Refuted("there is no edge " + edge);
      }
    }
    network.checkMatching(offer.toArray());
    List<Rational> offered = earnings.apply(offer);
    loser(offered)
        .ifPresent(
            i -> {
              throw new Refuted(
                  "organization "
                      + Words.quote(organizations.get(i))
                      + " earns "
                      + Decimals.of(offered.get(i))
                      + ", which is "
                      + Decimals.of(floors.get(i).subtract(offered.get(i)))
                      + " less than it must");
            });
  }

  /** Proves the stand-alone profits by their duals, without trusting the matching kernel. */
  @Internal
  public void audit() {
    network.checkMatching(trades.toArray());
    Rational bound =
        matching.dual().checkBound(network.graph().withEdges(internal), internalWeights);
    Refuted.unless(
        bound.equals(Rational.sum(profits)), "the stand-alone profits do not meet their duals");
  }

  private OptionalInt loser(List<Rational> offered) {
    return IntStream.range(0, floors.size())
        .filter(i -> offered.get(i).isBelow(floors.get(i)))
        .findFirst();
  }
}
