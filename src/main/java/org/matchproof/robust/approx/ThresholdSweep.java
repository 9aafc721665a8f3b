package org.matchproof.robust.approx;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.graph.Matching;
import org.matchproof.graph.Matchings;
import org.matchproof.robust.CertificateWriter;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;

/**
 * Finds the threshold t that minimises budget * t plus the cheapest matching when only deviations
 * beyond t count, after Bertsimas and Sim. That function has many local minima. But its first term
 * rises and its second falls, which bounds it between two solved thresholds and spares most of
 * them.
 */
public final class ThresholdSweep {
  private final RobustInstance instance;
  private final Budget budget;
  private final List<Rational> thresholds;
  private final NavigableMap<Rational, Matching> solved = new TreeMap<>();
  private Rational best = Rational.ZERO;

  private ThresholdSweep(RobustInstance instance, Budget budget) {
    this.instance = instance;
    this.budget = budget;
    this.thresholds = instance.costs().thresholds();
  }

  /** Sweeps, and tells the listener the solution of each threshold that is the best so far. */
  public static ThresholdSweep run(
      RobustInstance instance, Budget budget, Consumer<RobustSolution> listener) {
    ThresholdSweep sweep = new ThresholdSweep(instance, budget);
    sweep.solve(0, listener);
    sweep.solve(sweep.thresholds.size() - 1, listener);
    // Coarse ranges come first, so that a good value is known before the fine ones are judged.
    Deque<int[]> ranges = new ArrayDeque<>();
    ranges.add(new int[] {0, sweep.thresholds.size() - 1});
    while (!ranges.isEmpty()) {
      int[] range = ranges.remove();
      if (range[1] - range[0] > 1
          && sweep
              .value(sweep.thresholds.get(range[0] + 1), sweep.thresholds.get(range[1]))
              .isBelow(sweep.value(sweep.best, sweep.best))) {
        int middle = (range[0] + range[1]) >>> 1;
        sweep.solve(middle, listener);
        ranges.add(new int[] {range[0], middle});
        ranges.add(new int[] {middle, range[1]});
      }
    }
    return sweep;
  }

  public RobustSolution solution() {
    return CertainCosts.decide(
        instance, instance.costs().beyond(best), RobustSolution.of(matching(best).edges()).edges());
  }

  /** Returns the proof that {@link #solution} is optimal for min-max. */
  public Node certificate() {
    return CertificateWriter.thresholds(instance, solved);
  }

  private void solve(int position, Consumer<RobustSolution> listener) {
    Rational threshold = thresholds.get(position);
    solved.put(
        threshold,
        Matchings.cheapestPerfect(
                instance.graph(),
                instance.costs().orFirst(instance.costs().beyond(threshold)),
                budget)
            .orElseThrow());
    if (value(threshold, threshold).isAtMost(value(best, best))) {
      best = threshold;
      listener.accept(solution());
    }
  }

  private Rational value(Rational charged, Rational matched) {
    return charged.multiply(instance.costs().budget()).add(matching(matched).weight());
  }

  private Matching matching(Rational threshold) {
    return Objects.requireNonNull(solved.get(threshold));
  }
}
