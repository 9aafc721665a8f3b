package org.matchproof.robust.exact.branchandcut;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.exact.Offers;

/**
 * The rival whose gains define the levels of budgeted regret: the nominal optimum, with swaps for
 * the edges that a good solution would otherwise share with it for free. Against one rival the
 * problem is budgeted min-max, whose solutions at each threshold are good ones for regret too.
 */
final class Anchor {
  private static final int ROUNDS = 5;
  private static final int THRESHOLDS = 12;

  /** A gain is worth having from this share of the best threshold on. */
  private static final double USEFUL = 0.8;

  /** The weight of an edge that no solution has taken yet, and what each one that does adds. */
  private static final double UNTAKEN = 0.02;

  private static final double TAKEN = 0.3;

  private Anchor() {}

  /** The best matching beyond a threshold, and its min-max value. */
  @SuppressWarnings("ArrayRecordComponent") // Replies are never compared.
  private record Reply(double threshold, int[] matching, double value) {}

  /** Returns the witness of the rival. */
  static Node choose(Rivals rivals, Offers offers) {
    RobustInstance instance = offers.search().instance();
    Swaps swaps = new Swaps(rivals, rivals.good(edge -> rivals.low[edge]));
    double[] demand = new double[rivals.low.length];
    double threshold = 0;
    double reach =
        Arrays.stream(swaps.rival).mapToDouble(edge -> rivals.deviation[edge]).max().orElse(0);
    double highest = Double.NEGATIVE_INFINITY;
    List<Swaps.Swap> best = List.of();
    for (int round = 0; round < ROUNDS && instance.isBudgetBinding(); round++) {
      double floor = USEFUL * threshold;
      List<Swaps.Swap> chosen =
          swaps.choose((edge, gain) -> Math.max(0, gain - floor) * (UNTAKEN + demand[edge]));
      double[] gains = swaps.gains(chosen);
      double step = reach / THRESHOLDS / (round == 0 ? 1 : 2);
      double from = round == 0 ? 0 : Math.max(0, threshold - 2 * step);
      Reply reply =
          IntStream.range(0, round == 0 ? THRESHOLDS : 5)
              .mapToObj(i -> reply(rivals, gains, from + i * step, instance.costs().budget()))
              .min(Comparator.comparingDouble(Reply::value))
              .orElseThrow();
      threshold = reply.threshold();
      Arrays.stream(reply.matching()).forEach(edge -> demand[edge] += TAKEN);
      if (offers.search().settings().heuristics()) {
        offers.glance(RobustSolution.of(reply.matching()));
      }
      if (reply.value() > highest) {
        highest = reply.value();
        best = chosen;
      }
    }
    return Swaps.write(swaps.rival, best);
  }

  private static Reply reply(Rivals rivals, double[] gains, double threshold, int budget) {
    IntToDoubleFunction cost = edge -> rivals.low[edge] + Math.max(0, gains[edge] - threshold);
    int[] matching = rivals.cheapest(cost);
    return new Reply(
        threshold, matching, budget * threshold + Arrays.stream(matching).mapToDouble(cost).sum());
  }
}
