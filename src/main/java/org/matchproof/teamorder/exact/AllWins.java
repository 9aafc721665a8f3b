package org.matchproof.teamorder.exact;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.LineUps;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.approx.Pairings;
import org.matchproof.teamorder.approx.PricedLineUp;

/**
 * The line-up with the largest product of chances, for when every match must be won. A matching of
 * logarithms in doubles rules out the pairings that are clearly worse, and augmenting paths that
 * compare exact products choose among the rest.
 */
public final class AllWins implements Method<TeamOrderInstance, LineUp> {
  @Override
  public String name() {
    return "all-wins";
  }

  @Override
  public String summary() {
    return "the largest product of chances, when every match must be won; polynomial";
  }

  @Override
  public Optional<String> obstacle(TeamOrderInstance instance) {
    return instance.target() == instance.matchCount()
        ? Optional.empty()
        : Optional.of("needs a target of all the matches");
  }

  @Override
  public boolean proves(TeamOrderInstance instance) {
    return true;
  }

  @Override
  public void solve(Search<TeamOrderInstance, LineUp> search) {
    TeamOrderInstance instance = search.instance();
    Budget budget = search.budget();
    Pairings.Weight log = (match, player) -> Chances.log(instance.win(player, match));
    Pairings winnable =
        Pairings.all(instance).where((match, player) -> instance.win(player, match).signum() > 0);
    Optional<PricedLineUp> rough = winnable.heaviest(log, budget);
    if (rough.isEmpty()) {
      search.prove(NonZero.cover(instance, budget));
      return;
    }
    int bits =
        instance.win().stream()
            .flatMap(List::stream)
            .mapToInt(chance -> chance.denominator().bitLength())
            .max()
            .orElseThrow();
    // Each logarithm is below the bits in size, and a few roundings from the truth.
    double error = Math.pow(instance.matchCount() + 8.0, 2) * bits * 0x1p-50;
    Pairings close = winnable.reaching(rough.get(), log.sum(rough.get().lineUp()) - error);
    int[] lineUp = new int[instance.matchCount()];
    Arrays.fill(lineUp, LineUps.OPEN);
    for (int match = 0; match < lineUp.length; match++) {
      budget.check();
      augment(instance, close, rough.get(), lineUp, match);
    }
    search.offer(LineUp.of(lineUp));
    search.proveOptimal(
        lines -> {
          Node prices = Node.array(prices(instance, winnable, rough.get(), lineUp), Node::of);
          lines.accept(
              Derivation.step("product")
                  .put("lineup", Node.wholes(lineUp))
                  .put("prices", prices)
                  .build());
          lines.accept(Derivation.step("leaf").build());
        });
  }

  /** Returns the least prices, from 1, at which each match of a best line-up has its best buy. */
  private static List<Rational> prices(
      TeamOrderInstance instance, Pairings pairings, PricedLineUp rough, int[] lineUp) {
    Rational[] price = new Rational[instance.playerCount()];
    Arrays.fill(price, Rational.ONE);
    raise(price, instance, pairings, rough, lineUp, IntStream.range(0, lineUp.length));
    return List.of(price);
  }

  /**
   * Adds a match to a best line-up of the earlier ones, along the path of replacements with the
   * largest product.
   */
  private static void augment(
      TeamOrderInstance instance, Pairings pairings, PricedLineUp rough, int[] lineUp, int match) {
    Rational[] gain = new Rational[instance.playerCount()];
    Arrays.fill(gain, Rational.ZERO);
    int[] via = raise(gain, instance, pairings, rough, lineUp, IntStream.of(match));
    Arrays.stream(lineUp, 0, match).forEach(taken -> gain[taken] = Rational.ZERO);
    int player = Arrays.asList(gain).indexOf(Collections.max(Arrays.asList(gain)));
    while (player != LineUps.OPEN) {
      int replaced = lineUp[via[player]];
      lineUp[via[player]] = player;
      player = replaced;
    }
  }

  /**
   * Raises each player's gain to the largest product along a path of replacements, and returns the
   * match that each would move to. The rough prices only order the work, as in Dijkstra's method.
   */
  private static int[] raise(
      Rational[] gain,
      TeamOrderInstance instance,
      Pairings pairings,
      PricedLineUp rough,
      int[] lineUp,
      IntStream first) {
    List<Integer> players = Arrays.stream(lineUp).boxed().toList();
    int[] via = new int[gain.length];
    double[] lead = new double[gain.length];
    Arrays.setAll(lead, player -> -rough.price(player));
    Set<Integer> waiting = new TreeSet<>(first.boxed().toList());
    while (!waiting.isEmpty()) {
      int match = Collections.max(waiting, Comparator.comparingDouble(next -> lead[lineUp[next]]));
      waiting.remove(match);
      int own = lineUp[match];
      Rational vacated =
          own == LineUps.OPEN ? Rational.ONE : gain[own].divide(instance.win(own, match));
      for (int player : pairings.options(match)) {
        Rational product = vacated.multiply(instance.win(player, match));
        if (product.isAbove(gain[player])) {
          gain[player] = product;
          lead[player] = Chances.log(product) - rough.price(player);
          via[player] = match;
          if (players.contains(player)) {
            waiting.add(players.indexOf(player));
          }
        }
      }
    }
    return via;
  }
}
