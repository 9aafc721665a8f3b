package org.matchproof.tjoin.exact;

import java.util.OptionalInt;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.graph.Metric;
import org.matchproof.tjoin.Region;

/**
 * One of the smaller problems into which an instance falls: a block, or a component with a number
 * of pairs. It keeps its best choice, valued exactly, and its tightest bound.
 */
public final class Piece {
  final Region region;
  public final Metric metric;
  public final OptionalInt pairs;

  private final Runnable onProgress;
  private int[] best;
  private Rational value;
  private Rational bound;

  Piece(Region region, OptionalInt pairs, int[] start, Budget budget, Runnable onProgress) {
    this.region = region;
    this.metric = region.metric(budget);
    this.pairs = pairs;
    this.onProgress = onProgress;
    this.best = start;
    this.value = metric.cost(metric.pair(start, budget));
    // A spanning tree holds a join of any even set, and with no choice left there is nothing to
    // prove.
    boolean forced = pairs.orElse(-1) == 0 || 2 * pairs.orElse(-1) == size();
    this.bound = forced ? value : metric.cost(metric.spanningTree());
  }

  public int size() {
    return metric.size();
  }

  int[] best() {
    return best;
  }

  Rational value() {
    return value;
  }

  Rational bound() {
    return bound;
  }

  public boolean isSolved() {
    return value.isAtLeast(bound);
  }

  /** Returns a number of steps such that a choice that costs no more is no better than the best. */
  public long toBeat() {
    return metric.grid().floor(value);
  }

  /** Values a choice, and keeps it if it is better. */
  public void offer(int[] vertices, Budget budget) {
    Rational cost = metric.cost(metric.pair(vertices, budget));
    if (cost.isAbove(value)) {
      best = vertices.clone();
      value = cost;
      onProgress.run();
    }
  }

  /** Records that no choice costs more than this, unless it is no better than the best. */
  public void prove(Rational most) {
    if (most.max(value).isBelow(bound)) {
      bound = most.max(value);
      onProgress.run();
    }
  }

  void proveOptimal() {
    prove(value);
  }
}
