package org.matchproof.fair.exact.branchandbound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Effort;
import org.matchproof.graph.Graph;
import org.matchproof.simplex.Columns;
import org.matchproof.simplex.Constraint;
import org.matchproof.simplex.DualSimplex;
import org.matchproof.simplex.LinearProgram;
import org.matchproof.simplex.SafeBound;

/**
 * The linear relaxation of a {@link Branch}: a fractional matching with owners, under a goal's
 * rows. The program minimises, so it holds the objective's negative.
 */
final class Relaxation {
  /** More rows would make the dense inverse of the simplex too slow. */
  private static final int MOST_ROWS = 1500;

  private final Claims claims;
  private final Rules rules;
  private final Effort effort;
  private final LinearProgram program;
  private final int firstCountRow;
  private double[] point = {};
  private IntToDoubleFunction price = row -> 0;

  Relaxation(Claims claims, Rules rules, Effort effort) {
    this.claims = claims;
    this.rules = rules;
    this.effort = effort;
    List<Constraint> rows = new ArrayList<>(rules.rows());
    firstCountRow = rows.size();
    addCountRows(rows);
    addVertexRows(rows);
    addTwinRows(rows);
    checkSize(rows.size());
    double[] objective = rules.objective();
    Columns columns = new Columns(claims.size(), objective.length - claims.size());
    for (int column = 0; column < objective.length; column++) {
      columns.limit(column, 0, 1);
      columns.charge(column, -objective[column]);
    }
    program = new LinearProgram(columns, rows);
  }

  /** Throws {@link Stopped} if a program cannot have so many rows. */
  static void checkSize(long rows) {
    if (rows > MOST_ROWS) {
      throw new Stopped(Stop.WORK_LIMIT);
    }
  }

  /** Each agent's number of edges has a row to branch on. */
  private void addCountRows(List<Constraint> rows) {
    for (int agent = 0; agent < claims.agentCount(); agent++) {
      rows.add(Constraint.atLeast(0).plusEach(claims.of(agent), claim -> 1));
    }
  }

  /** No vertex is matched twice. */
  private void addVertexRows(List<Constraint> rows) {
    Graph graph = claims.graph();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      boolean impliedByNeighbour =
          graph.degree(vertex) == 1
              && (graph.degree(graph.head(graph.arcs(vertex)[0])) > 1
                  || graph.head(graph.arcs(vertex)[0]) < vertex);
      if (!claims.at(vertex).isEmpty() && !impliedByNeighbour) {
        rows.add(Constraint.atLeast(-1).plusEach(claims.at(vertex), claim -> -1));
      }
    }
  }

  /** Of two agents with the same weights, the lower one gets no less. */
  private void addTwinRows(List<Constraint> rows) {
    for (int agent = 0; agent < claims.agentCount(); agent++) {
      BitSet poorer = claims.of(agent);
      claims
          .valuations()
          .previousTwin(agent)
          .ifPresent(
              richer ->
                  rows.add(
                      Constraint.atLeast(0)
                          .plusEach(claims.of(richer), rules::worth)
                          .plusEach(poorer, claim -> -rules.worth(claim))));
    }
  }

  /**
   * Lowers a branch's bound and closes the claims that it cannot afford. Returns false if it holds
   * nothing useful.
   */
  boolean solve(Branch branch) {
    double cutoff = rules.cutoff();
    if (branch.bound < cutoff || !rules.tighten(branch, program) || !load(branch)) {
      return false;
    }
    DualSimplex simplex = new DualSimplex(program, effort.budget());
    SafeBound bound = simplex.run(-cutoff, 20 * rows() + 100);
    long pivot = 12L * branch.open.cardinality() + (long) rows() * rows() / 2;
    effort.spend(8L * claims.size() + (simplex.pivots() + 2) * pivot);
    branch.bound = Math.min(branch.bound, -bound.value());
    if (branch.bound < cutoff) {
      return false;
    }
    for (int claim = branch.open.nextSetBit(0);
        claim >= 0;
        claim = branch.open.nextSetBit(claim + 1)) {
      if (-bound.valueWith(claim) < cutoff) {
        branch.open.clear(claim);
      }
    }
    point = simplex.point();
    price = simplex::price;
    return true;
  }

  private boolean load(Branch branch) {
    for (int claim = 0; claim < claims.size(); claim++) {
      int least = branch.granted.get(claim) ? 1 : 0;
      program.limit(claim, least, branch.open.get(claim) ? 1 : least);
    }
    for (int agent = 0; agent < claims.agentCount(); agent++) {
      if (branch.fewest[agent] > branch.most[agent]) {
        return false;
      }
      program.limitSurplus(firstCountRow + agent, branch.fewest[agent], branch.most[agent]);
    }
    return true;
  }

  /** Offers the granted claims with those that the last solve mostly granted. */
  void round(Branch branch) {
    Branch rounded = new Branch(branch);
    for (int claim = rounded.open.nextSetBit(0);
        claim >= 0;
        claim = rounded.open.nextSetBit(claim + 1)) {
      if (value(claim) > 0.5) {
        rounded.grant(claim);
      }
    }
    rules.offer(rounded.granted);
  }

  double value(int claim) {
    return point[claim];
  }

  double edgeCount(int agent) {
    BitSet own = claims.of(agent);
    double edges = 0;
    for (int claim = own.nextSetBit(0); claim >= 0; claim = own.nextSetBit(claim + 1)) {
      edges += point[claim];
    }
    return edges;
  }

  double urgency(int agent) {
    return rules.urgency(agent, price);
  }

  double cutoff() {
    return rules.cutoff();
  }

  int rows() {
    return program.rowCount();
  }

  /** Returns a place to {@link #save} bases in, which holds the present one. */
  LinearProgram newBasis() {
    return program.copy();
  }

  void save(LinearProgram copy) {
    copy.adoptBasis(program);
  }

  void restore(LinearProgram copy) {
    program.adoptBasis(copy);
  }
}
