package org.matchproof.tjoin.approx;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.Stopped;
import org.matchproof.core.Table;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.text.Decimals;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.check.FarthestFirst;
import org.matchproof.tjoin.check.PairShares;

/** Alipour's algorithm (Theorem 2.2): the costliest even prefix of the farthest-point order. */
public final class Greedy implements Algorithm<TJoinInstance, Selection> {
  @Override
  public String name() {
    return "greedy";
  }

  @Override
  public String summary() {
    return "the best even prefix of the farthest-point order";
  }

  @Override
  public boolean isRepeatable() {
    return true;
  }

  @Override
  public String promise() {
    return "ratio 1 / (2 + 2H(n/2 - 1)); none with pairs";
  }

  @Override
  public Optional<Guarantee> guarantee(TJoinInstance instance, Context context) {
    return instance.pairs().isPresent()
        ? Optional.empty()
        : Optional.of(
            Guarantee.ratio(
                Sense.MAX, Rational.ONE.divide(FarthestFirst.factor(instance.names().size() / 2))));
  }

  /** Each component has its own order. With {@code pairs}, they share the pairs as pays best. */
  @Override
  public Selection run(TJoinInstance instance, Context context) {
    Budget budget = context.budget();
    List<Region> components = instance.regions().components();
    List<FarthestFirst> orders =
        components.stream().map(component -> component.farthestFirst(budget)).toList();
    OptionalInt[] shares =
        instance.pairs().isEmpty()
            ? orders.stream()
                .map(order -> OptionalInt.of(order.best(order.mostPairs(), budget)))
                .toArray(OptionalInt[]::new)
            : new PairShares(instance)
                .best((part, share) -> orders.get(part).cost(share.getAsInt(), budget));
    BitSet chosen = new BitSet();
    for (int i = 0; i < shares.length; i++) {
      components.get(i).flip(orders.get(i).prefix(shares[i].getAsInt()), chosen);
    }
    return Selection.of(chosen);
  }

  /** Adds, for a connected graph, the paper's table of bounds for every number of pairs. */
  @Override
  public Selection run(TJoinInstance instance, Context context, Consumer<Table> tables) {
    Selection selection = run(instance, context);
    if (instance.regions().components().size() == 1) {
      try {
        tables.accept(table(instance.regions().components().get(0), context.budget().share(0.5)));
      } catch (Stopped outOfTime) {
        // The solution stands without its table.
        return selection;
      }
    }
    return selection;
  }

  private static Table table(Region component, Budget budget) {
    FarthestFirst order = component.farthestFirst(budget);
    Rational halfTour = Christofides.halfLength(component.metric(budget), budget);
    List<List<String>> rows = new ArrayList<>();
    Rational best = Rational.ZERO;
    Rational factor = Rational.of(2);
    for (int pairs = 1; pairs <= order.mostPairs(); pairs++) {
      Rational cost = order.cost(pairs, budget);
      best = best.max(cost);
      Rational harmonic = factor.multiply(best);
      factor = factor.add(Rational.of(2, pairs));
      rows.add(
          List.of(
              Integer.toString(2 * pairs),
              Decimals.of(cost),
              Decimals.of(best),
              Decimals.of(harmonic, RoundingMode.CEILING),
              Decimals.of(halfTour, RoundingMode.CEILING),
              cost.signum() == 0
                  ? "-"
                  : Decimals.ratio(Interval.point(harmonic.min(halfTour).divide(cost)))));
    }
    return new Table(
        "greedy's bounds for exactly 2k vertices",
        List.of("2k", "prefix", "best so far", "harmonic", "half tour", "upper / lower"),
        rows);
  }
}
