package org.matchproof.robust.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.IntList;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.WorstCase;
import org.matchproof.simplex.Columns;
import org.matchproof.simplex.Constraint;

/**
 * Budgeted regret. A matching has one edge at each vertex, so the adversary may name as many
 * vertices as its budget allows and raise whichever edges the matching has there, outside the
 * rival. Unlike a row that names edges, such a row cannot be dodged by spreading x thinly.
 */
final class StarFormulation extends MatchingFormulation {
  private static final int POOL = 40;
  private static final int MOST_CUTS = 4;

  private final double[] low;
  private final double[] deviation;
  private final Rivals rivals;

  /** The rivals of recent use, the latest first. */
  private volatile List<Rival> pool = List.of();

  private record Rival(BitSet edges, double cost) {}

  /** The vertices to name against a rival, and what the row then asks of the last column. */
  private record Attack(Rival rival, BitSet stars, double demand) {}

  StarFormulation(Search<RobustInstance, RobustSolution> search) {
    super(search);
    this.low = scale.costs(costs.low());
    this.deviation = scale.deviations(costs);
    this.rivals = new Rivals(graph, low, budget);
  }

  @Override
  public Columns columns() {
    Columns columns = columns(low, 1);
    columns.charge(graph.edgeCount(), 1);
    columns.limit(graph.edgeCount(), -instance.pairs(), instance.pairs());
    return columns;
  }

  @Override
  public List<Constraint> rows() {
    List<Constraint> rows = degrees();
    rows.add(row(new Attack(remember(rival(rivals.good(edge -> low[edge]))), new BitSet(), 0)));
    return rows;
  }

  @Override
  public List<Constraint> separate(double[] point, boolean atRoot) {
    IntList positive = new IntList();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (point[edge] > 1e-9) {
        positive.add(edge);
      }
    }
    int[] support = positive.toArray();
    List<Attack> attacks = new ArrayList<>();
    for (Rival rival : pool) {
      attacks.add(attack(rival, support, point));
    }
    Comparator<Attack> strongestFirst = (a, b) -> Double.compare(b.demand(), a.demand());
    BitSet stars = Collections.min(attacks, strongestFirst).stars();
    Rival answer =
        rival(
            rivals.good(
                edge ->
                    low[edge]
                        + (stars.get(graph.u(edge)) || stars.get(graph.v(edge))
                            ? deviation[edge] * point[edge]
                            : 0)));
    if (!pool.contains(answer)) {
      attacks.add(attack(answer, support, point));
    }
    attacks.sort(strongestFirst);
    List<Constraint> cuts = oddSets(point, 0);
    for (Attack attack : attacks.subList(0, Math.min(MOST_CUTS, attacks.size()))) {
      if (attack.demand() > point[graph.edgeCount()] + VIOLATED) {
        cuts.add(row(attack));
        remember(attack.rival());
      }
    }
    return cuts;
  }

  /**
   * Names greedily the vertices with the most deviation outside the rival, which is exact for a
   * matching.
   */
  private Attack attack(Rival rival, int[] support, double[] point) {
    double[] exposed = new double[graph.vertexCount()];
    double[] share = new double[support.length];
    for (int i = 0; i < support.length; i++) {
      int edge = support[i];
      share[i] = rival.edges().get(edge) ? 0 : deviation[edge] * point[edge];
      exposed[graph.u(edge)] += share[i];
      exposed[graph.v(edge)] += share[i];
    }
    BitSet stars = new BitSet();
    double demand = -rival.cost();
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
    return new Attack(rival, stars, demand);
  }

  private Constraint row(Attack attack) {
    Constraint row =
        new Constraint(Constraint.Kind.CUT, -attack.rival().cost()).plus(1, graph.edgeCount());
    BitSet stars = attack.stars();
    for (int v = stars.nextSetBit(0); v >= 0; v = stars.nextSetBit(v + 1)) {
      for (int arc : graph.arcs(v)) {
        if (!attack.rival().edges().get(arc >> 1)
            && (arc % 2 == 0 || !stars.get(graph.head(arc)))) {
          row.plus(-deviation[arc >> 1], arc >> 1);
        }
      }
    }
    return row;
  }

  private Rival rival(int[] matching) {
    BitSet edges = new BitSet();
    for (int edge : matching) {
      edges.set(edge);
    }
    return new Rival(edges, sum(low, matching));
  }

  private synchronized Rival remember(Rival rival) {
    List<Rival> recent = new ArrayList<>(List.of(rival));
    for (Rival known : pool) {
      if (recent.size() < POOL && !known.equals(rival)) {
        recent.add(known);
      }
    }
    pool = recent;
    return rival;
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
    for (int edge : matching) {
      point[edge] = 1;
    }
    double room = cutoff() + VIOLATED - sum(low, matching);
    return pool.stream().allMatch(rival -> attack(rival, matching, point).demand() <= room);
  }
}
