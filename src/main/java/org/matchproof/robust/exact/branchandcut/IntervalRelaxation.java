package org.matchproof.robust.exact.branchandcut;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Effort;
import org.matchproof.proof.tree.Box;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.check.RivalProgram;
import org.matchproof.robust.exact.Offers;
import org.matchproof.search.NamedRow;
import org.matchproof.search.linear.ScaledProgram;

/**
 * Interval regret. A rival pays the deviation of each edge that it shares with the solution, or
 * swaps that edge away. So a rival that a fractional point underrates is a cheapest matching.
 */
final class IntervalRelaxation extends MatchingRelaxation {
  /** The weight of the past in {@link #centre}. */
  private static final double PULL = 0.6;

  /** What an edge outside the point counts in the choice of swaps. */
  private static final double UNTAKEN = 0.02;

  private final RivalProgram program;
  private final Rivals rivals;

  /** A running mean of the root's points. Rivals found near it stop the points from swinging. */
  private double @Nullable [] centre;

  /** What the last rival paid for a shared edge, in the mean. */
  private double toll = 1;

  IntervalRelaxation(
      RivalProgram program, Rivals rivals, ScaledProgram scaled, Offers offers, Effort effort) {
    super(program, scaled, offers, effort);
    this.program = program;
    this.rivals = rivals;
  }

  @Override
  protected List<Node> firstRows() {
    return List.of(Swaps.write(rivals.good(edge -> rivals.low[edge]), List.of()));
  }

  @Override
  protected List<Node> separate(Box box, boolean atRoot) {
    double[] point = point();
    Set<Node> rows = new LinkedHashSet<>(oddSets(0));
    if (atRoot) {
      double[] mean = centre == null ? point.clone() : centre;
      Arrays.setAll(mean, edge -> PULL * mean[edge] + (1 - PULL) * point[edge]);
      centre = mean;
      broken(rivals.good(at(mean, 1))).ifPresent(rows::add);
    }
    broken(rivals.good(at(point, toll))).ifPresent(rows::add);
    broken(rivals.good(at(point, 1)))
        .or(() -> atRoot ? broken(rivals.best(at(point, 1))) : Optional.empty())
        .ifPresent(rows::add);
    return List.copyOf(rows);
  }

  private IntToDoubleFunction at(double[] point, double most) {
    return edge -> rivals.low[edge] + Math.min(most, rivals.deviation[edge]) * point[edge];
  }

  private Optional<Node> broken(int[] rival) {
    double[] point = point();
    Swaps swaps = new Swaps(rivals, rival);
    List<Swaps.Swap> chosen = swaps.choose((edge, gain) -> gain * (point[edge] + UNTAKEN));
    double[] gains = swaps.gains(chosen);
    toll = (sum(rivals.deviation, rival) - sum(gains, rival)) / rival.length;
    double paid =
        Arrays.stream(rival)
            .mapToDouble(edge -> (rivals.deviation[edge] - gains[edge]) * point[edge])
            .sum();
    return -swaps.cost - paid > excess() + 100 * VIOLATED
        ? Optional.of(Swaps.write(rival, chosen))
        : Optional.empty();
  }

  @Override
  NamedRow row(WorstCase worst) {
    return NamedRow.built(
        program, Swaps.write(new RobustSolution(worst.reply()).toArray(), List.of()));
  }

  @Override
  void learn(WorstCase worst) {
    rivals.note(new RobustSolution(worst.reply()).toArray());
  }

  @Override
  boolean isPromising(int[] matching) {
    double[] scenario = rivals.low.clone();
    for (int edge : matching) {
      scenario[edge] += rivals.deviation[edge];
    }
    return sum(scenario, matching) - sum(scenario, rivals.good(edge -> scenario[edge]))
        <= ceiling();
  }
}
