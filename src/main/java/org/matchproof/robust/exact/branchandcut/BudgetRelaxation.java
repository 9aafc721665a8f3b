package org.matchproof.robust.exact.branchandcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.proof.tree.Box;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.check.RivalProgram;
import org.matchproof.robust.exact.Offers;
import org.matchproof.search.NamedRow;
import org.matchproof.search.Split;
import org.matchproof.search.linear.ScaledProgram;

/**
 * Budgeted regret. A fractional point can spread its large gains over many vertices, where no stars
 * catch them. So the search first bisects the level, whose row counts every gain beyond it.
 */
final class BudgetRelaxation extends MatchingRelaxation {
  private static final int POOL = 40;
  private static final int MOST_CUTS = 4;

  /** Levels are bisected while their range can hide this share of a node's gap. */
  private static final double HIDDEN = 0.25;

  private final RivalProgram program;
  private final Rivals rivals;

  /** The rivals of recent use, the latest first. */
  private final List<Swaps> pool = new ArrayList<>();

  /**
   * The vertices to name against a rival, and about what the row then asks of the last variable.
   */
  private record Stars(Swaps rival, BitSet vertices, double demand) {}

  BudgetRelaxation(
      RivalProgram program, Rivals rivals, ScaledProgram scaled, Offers offers, Effort effort) {
    super(program, scaled, offers, effort);
    this.program = program;
    this.rivals = rivals;
    remember(rival(rivals.good(edge -> rivals.low[edge])));
  }

  @Override
  protected List<Node> firstRows() {
    return List.of(witness(pool.get(0).rival, List.of(), new BitSet()));
  }

  @Override
  protected List<Node> separate(Box box, boolean atRoot) {
    double[] point = point();
    Node level = Node.object().put("level", box.upper(program.level())).build();
    List<Node> rows = new ArrayList<>(List.of(level));
    rows.addAll(oddSets(0));
    int[] support = support();
    List<Stars> attacks =
        new ArrayList<>(pool.stream().map(rival -> attack(rival, support, point)).toList());
    Comparator<Stars> strongestFirst = (a, b) -> Double.compare(b.demand(), a.demand());
    BitSet named = Collections.min(attacks, strongestFirst).vertices();
    Swaps answer =
        rival(
            rivals.good(
                edge ->
                    rivals.low[edge]
                        + (touches(named, edge) ? rivals.deviation[edge] * point[edge] : 0)));
    if (!pool.contains(answer)) {
      attacks.add(attack(answer, support, point));
    }
    attacks.sort(strongestFirst);
    for (Stars attack : attacks.subList(0, Math.min(MOST_CUTS, attacks.size()))) {
      if (attack.demand() > excess() + VIOLATED) {
        List<Swaps.Swap> swaps =
            attack
                .rival()
                .choose(
                    (edge, gain) ->
                        touches(attack.vertices(), edge) ? gain * (point[edge] + 0.02) : 0);
        rows.add(witness(attack.rival().rival, swaps, attack.vertices()));
        remember(attack.rival());
      }
    }
    return rows;
  }

  @Override
  public List<Split> splits(Box box) {
    List<Rational> levels = program.levels();
    int lower = box.lower(program.level());
    int upper = box.upper(program.level());
    double hidden =
        scale(levels.get(upper).subtract(levels.get(lower)).multiply(costs.budget()).numerator());
    double gap = ceiling() - Math.scalb(estimate(), bits() - program.cap().bitLength());
    if (lower == upper || !(hidden > HIDDEN * gap && hidden > VIOLATED)) {
      return super.splits(box);
    }
    int found =
        Collections.binarySearch(levels, levels.get(lower).add(levels.get(upper)).divide(2));
    int middle = found >= 0 ? found : -found - 2;
    return List.of(Split.of(program.level(), middle, middle + 0.5));
  }

  /** Names greedily the vertices with the most gain, which is exact for a matching. */
  private Stars attack(Swaps rival, int[] support, double[] point) {
    double[] exposed = new double[graph.vertexCount()];
    double[] share = new double[support.length];
    for (int i = 0; i < support.length; i++) {
      share[i] = rival.gain(support[i]) * point[support[i]];
      exposed[graph.u(support[i])] += share[i];
      exposed[graph.v(support[i])] += share[i];
    }
    BitSet stars = new BitSet();
    double demand = -rival.cost;
    for (int named = 0; named < costs.budget(); named++) {
      int best = 0;
      for (int v = 1; v < exposed.length; v++) {
        best = exposed[v] > exposed[best] ? v : best;
      }
      stars.set(best);
      demand += exposed[best];
      for (int i = 0; i < support.length; i++) {
        if (graph.u(support[i]) == best || graph.v(support[i]) == best) {
          exposed[graph.other(support[i], best)] -= share[i];
          share[i] = 0;
        }
      }
      exposed[best] = -1;
    }
    return new Stars(rival, stars, demand);
  }

  private boolean touches(BitSet vertices, int edge) {
    return vertices.get(graph.u(edge)) || vertices.get(graph.v(edge));
  }

  private static Node witness(int[] rival, List<Swaps.Swap> swaps, BitSet stars) {
    return Swaps.write(rival, swaps).with("stars", Node.wholes(stars.stream().toArray()));
  }

  private Swaps rival(int[] matching) {
    return pool.stream()
        .filter(known -> Arrays.equals(known.rival, matching))
        .findAny()
        .orElseGet(() -> new Swaps(rivals, matching));
  }

  private void remember(Swaps rival) {
    pool.remove(rival);
    pool.add(0, rival);
    if (pool.size() > POOL) {
      pool.remove(POOL);
    }
  }

  @Override
  NamedRow row(WorstCase worst) {
    BitSet stars = new BitSet();
    worst.raised().forEach(edge -> stars.set(graph.u(edge)));
    return NamedRow.built(
        program, witness(new RobustSolution(worst.reply()).toArray(), List.of(), stars));
  }

  @Override
  void learn(WorstCase worst) {
    int[] reply = new RobustSolution(worst.reply()).toArray();
    rivals.note(reply);
    remember(rival(reply));
  }

  @Override
  boolean isPromising(int[] matching) {
    double[] point = new double[graph.edgeCount()];
    Arrays.stream(matching).forEach(edge -> point[edge] = 1);
    double room = ceiling() - sum(rivals.low, matching);
    return pool.stream().allMatch(rival -> attack(rival, matching, point).demand() <= room);
  }
}
