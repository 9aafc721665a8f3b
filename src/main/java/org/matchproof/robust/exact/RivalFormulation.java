package org.matchproof.robust.exact;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.solving.Search;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.WorstCase;
import org.matchproof.simplex.Columns;
import org.matchproof.simplex.Constraint;

/**
 * Interval regret on any graph. Against a rival N, the regret of x is high(x) less the sum over N
 * of low + deviation * x, so the rival that a fractional x underrates most is a cheapest matching.
 */
final class RivalFormulation extends MatchingFormulation {
  /** The weight of the past in {@link #centre}. */
  private static final double PULL = 0.6;

  private final double[] low;
  private final double[] high;
  private final double[] deviation;
  private final Rivals rivals;

  /** A running mean of the root's points. Rivals found near it stop the points from swinging. */
  private double @Nullable [] centre;

  RivalFormulation(Search<RobustInstance, RobustSolution> search) {
    super(search);
    this.low = scale.costs(costs.low());
    this.high = scale.costs(costs.high());
    this.deviation = scale.deviations(costs);
    this.rivals = new Rivals(graph, low, budget);
  }

  @Override
  public Columns columns() {
    Columns columns = columns(high, 1);
    columns.charge(graph.edgeCount(), 1);
    columns.limit(graph.edgeCount(), -instance.pairs(), 0);
    return columns;
  }

  @Override
  public List<Constraint> rows() {
    List<Constraint> rows = degrees();
    rows.add(row(rivals.good(edge -> low[edge])));
    return rows;
  }

  @Override
  public List<Constraint> separate(double[] point, boolean atRoot) {
    List<Constraint> cuts = oddSets(point, 0);
    if (atRoot) {
      double[] mean = centre == null ? point.clone() : centre;
      Arrays.setAll(mean, column -> PULL * mean[column] + (1 - PULL) * point[column]);
      centre = mean;
      addIfBroken(rivals.good(at(mean)), point, cuts);
    }
    if (!addIfBroken(rivals.good(at(point)), point, cuts) && atRoot) {
      addIfBroken(rivals.best(at(point)), point, cuts);
    }
    return cuts;
  }

  private IntToDoubleFunction at(double[] point) {
    return edge -> low[edge] + deviation[edge] * point[edge];
  }

  private boolean addIfBroken(int[] rival, double[] point, List<Constraint> cuts) {
    Constraint row = row(rival);
    return row.violation(point) > 100 * VIOLATED && cuts.add(row);
  }

  private Constraint row(int[] rival) {
    Constraint row =
        new Constraint(Constraint.Kind.CUT, -sum(low, rival)).plus(1, graph.edgeCount());
    for (int edge : rival) {
      row.plus(deviation[edge], edge);
    }
    return row;
  }

  @Override
  void learn(WorstCase worst) {
    rivals.note(new RobustSolution(worst.reply()).toArray());
  }

  @Override
  boolean isPromising(int[] matching) {
    double[] scenario = low.clone();
    for (int edge : matching) {
      scenario[edge] = high[edge];
    }
    return sum(high, matching) - sum(scenario, rivals.good(edge -> scenario[edge]))
        <= cutoff() + VIOLATED;
  }
}
