package org.matchproof.tjoin.exact;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.approx.Christofides;
import org.matchproof.tjoin.approx.Ears;

/**
 * One of the smaller problems into which an instance falls: a block, or a component with a number
 * of pairs. It keeps its best choice, valued exactly, and its tightest bound with the proof of it.
 */
public final class Piece {
  /** Has the checker fill the table of all even sets. */
  static final Derivation TABLE = lines -> lines.accept(Derivation.step("table").build());

  private final TJoinInstance instance;
  private final Region region;
  private final OptionalInt pairs;
  private final Runnable onProgress;
  private int[] best;
  private Rational value;
  private Rational level;
  private Rational bound;
  private Derivation derivation;

  Piece(
      TJoinInstance instance,
      Region region,
      OptionalInt pairs,
      int[] start,
      Budget budget,
      Runnable onProgress) {
    this.instance = instance;
    this.region = region;
    this.pairs = pairs;
    this.onProgress = onProgress;
    best = start;
    value = region.cost(start, budget);
    level = value;
    if (pairs.orElse(-1) == 0 || 2 * pairs.orElse(-1) == size()) {
      bound = value;
      derivation = TABLE;
    } else {
      // A spanning tree holds a join of any even set.
      int[] tree = region.spanningTree(0);
      bound =
          Rational.sum(
              Arrays.stream(tree).mapToObj(arc -> region.weights().get(arc >> 1)).toList());
      derivation = byCertificate(() -> Ears.spanningForest(instance.restrictedTo(region)));
    }
  }

  public Region region() {
    return region;
  }

  public OptionalInt pairs() {
    return pairs;
  }

  public int size() {
    return region.size();
  }

  public int[] best() {
    return best;
  }

  Rational value() {
    return value;
  }

  /** A choice that costs no more than this is of no use: at least the value of the best. */
  public Rational level() {
    return level;
  }

  Rational bound() {
    return bound;
  }

  public boolean isSolved() {
    return level.isAtLeast(bound);
  }

  /** Values a choice, and keeps it if it is better. */
  public void offer(int[] vertices, Budget budget) {
    Rational cost = region.cost(vertices, budget);
    if (cost.isAbove(value)) {
      best = vertices.clone();
      value = cost;
      raiseLevel(cost);
      onProgress.run();
    }
  }

  void raiseLevel(Rational other) {
    level = level.max(other);
  }

  /** Records that no choice costs more than this, or than the level if that is higher. */
  public void prove(Rational most, Derivation lines) {
    Rational rounded = most.floorTo(instance.regions().step()).max(level);
    if (rounded.isBelow(bound)) {
      bound = rounded;
      derivation = lines;
      onProgress.run();
    }
  }

  /** Records half the length of Christofides' tour. */
  void proveByTour(Budget budget) {
    prove(
        Christofides.halfLength(region.metric(budget), budget),
        byCertificate(
            () -> Christofides.certificate(instance, List.of(region), Budget.unlimited())));
  }

  private static Derivation byCertificate(Supplier<Node> certificate) {
    return lines -> Derivation.of(certificate.get()).write(lines);
  }

  /** Returns the lines that claim and prove the bound as it is now. */
  Derivation claim() {
    Rational most = bound;
    Derivation reason = derivation;
    return lines -> {
      Node.Builder claim = Derivation.step("part").put("edge", region.part().edge(0));
      pairs.ifPresent(share -> claim.put("pairs", share));
      lines.accept(claim.put("bound", most).build());
      reason.write(lines);
    };
  }
}
