package org.matchproof.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;

/**
 * Optimal matchings under exact weights of any size.
 *
 * <p>Weights that fit go to the 64-bit {@link Matcher} as they are. Wider ones are solved in
 * rounds. A round solves the weights rounded up to a coarse grid, which leaves a small gap between
 * its matching and its duals. A matching falls short of the duals by the slacks of its edges, the
 * prices of the vertices it misses and the charges of the sets it does not fill. No optimal one
 * pays a term above the gap, so capping every term just above it keeps the optimal matchings and
 * gives much smaller weights for the next round.
 */
@Internal
public final class Matchings {
  private Matchings() {}

  /** Returns a heaviest matching of any size. */
  public static Matching heaviest(Graph graph, List<Rational> weights, Budget budget) {
    return solve(graph, weights, false, budget).orElseThrow();
  }

  /**
   * Returns a heaviest perfect matching. If there is none, {@link Matcher#obstruction} says why.
   */
  public static Optional<Matching> heaviestPerfect(
      Graph graph, List<Rational> weights, Budget budget) {
    return solve(graph, weights, true, budget);
  }

  /**
   * Returns a cheapest perfect matching. If there is none, {@link Matcher#obstruction} says why.
   */
  public static Optional<Matching> cheapestPerfect(
      Graph graph, List<Rational> costs, Budget budget) {
    return heaviestPerfect(graph, costs.stream().map(Rational::negate).toList(), budget)
        .map(matching -> new Matching(matching.edges(), costs, matching::dual));
  }

  private static Optional<Matching> solve(
      Graph graph, List<Rational> weights, boolean perfect, Budget budget) {
    Matcher matcher = new Matcher(graph, budget);
    List<MatchingDual> setAside = new ArrayList<>();
    // Whole numbers, and even steps below, keep every round free of fractions.
    Rational unit = Grid.divisor(weights);
    List<Rational> current = weights.stream().map(weight -> weight.divide(unit)).toList();
    while (true) {
      budget.check();
      Grid finest = Grid.of(current, Matcher.maxWeight(graph.vertexCount()));
      Grid grid = finest.isExact() ? finest : new Grid(finest.step().ceilTo(Rational.of(2)), false);
      long[] rounded = grid.ceil(current);
      Optional<IntegerMatching> found =
          perfect ? matcher.heaviestPerfect(rounded) : Optional.of(matcher.heaviest(rounded));
      if (found.isEmpty() || grid.isExact()) {
        return found.map(
            last ->
                new Matching(
                    last.edges(),
                    weights,
                    () ->
                        setAside.stream()
                            .reduce(last.dual(grid.step()), MatchingDual::plus)
                            .map(unit::multiply, unit::multiply)));
      }
      MatchingDual dual = found.get().dual(grid.step());
      // Rounding added less than one step to each edge of the matching, so this exceeds the gap.
      Rational cap = grid.step().multiply(graph.vertexCount() / 2 + 1);
      UnaryOperator<Rational> capped = cap::min;
      UnaryOperator<Rational> excess = value -> value.subtract(cap).max(Rational.ZERO);
      setAside.add(dual.map(perfect ? price -> price : excess, excess));
      current =
          reduce(
              graph,
              current,
              dual,
              dual.map(perfect ? price -> Rational.ZERO : capped, capped),
              cap);
    }
  }

  /** Returns the weights that the capped duals cover with the capped slacks. */
  private static List<Rational> reduce(
      Graph graph, List<Rational> weights, MatchingDual dual, MatchingDual capped, Rational cap) {
    List<Rational> cover = dual.cover(graph);
    List<Rational> cappedCover = capped.cover(graph);
    return IntStream.range(0, weights.size())
        .mapToObj(
            e ->
                graph.isLoop(e)
                    ? Rational.ZERO
                    : cappedCover.get(e).subtract(cover.get(e).subtract(weights.get(e)).min(cap)))
        .toList();
  }
}
