package org.matchproof.fair.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.matchproof.graph.Graph;

/**
 * The linear relaxation of a {@link Branch}: a fractional matching with owners, under a goal's
 * rows.
 */
final class Relaxation {
  private final Claims claims;
  private final Rules rules;
  private final Effort effort;
  private final SparseProgram program;
  private final BoxedSimplex simplex;
  private final int firstCountRow;
  private final double[] reduced;

  Relaxation(Claims claims, Rules rules, Effort effort) {
    this.claims = claims;
    this.rules = rules;
    this.effort = effort;
    int vertices = claims.graph().vertexCount();
    List<SparseProgram.Constraint> rows = new ArrayList<>(rules.rows());
    firstCountRow = rows.size();
    // Each agent's number of edges has a row to branch on.
    for (int agent = 0; agent < claims.agentCount(); agent++) {
      rows.add(new SparseProgram.Constraint(0, vertices, claims.of(agent), claim -> 1));
    }
    // No vertex is matched twice.
    for (int vertex = 0; vertex < vertices; vertex++) {
      BitSet at = claims.at(vertex);
      Graph graph = claims.graph();
      boolean impliedByNeighbour =
          graph.degree(vertex) == 1
              && (graph.degree(graph.head(graph.arcs(vertex)[0])) > 1
                  || graph.head(graph.arcs(vertex)[0]) < vertex);
      if (!at.isEmpty() && !impliedByNeighbour) {
        rows.add(new SparseProgram.Constraint(0, 1, at, claim -> 1));
      }
    }
    // Of two agents with the same weights, the lower one gets no less.
    for (int agent = 0; agent < claims.agentCount(); agent++) {
      int poorer = agent;
      claims
          .valuations()
          .previousTwin(poorer)
          .ifPresent(
              richer ->
                  rows.add(
                      new SparseProgram.Constraint(
                          0,
                          vertices,
                          claims.ofBoth(richer, poorer),
                          claim ->
                              claims.agent(claim) == richer
                                  ? rules.worth(claim)
                                  : -rules.worth(claim))));
    }
    program = new SparseProgram(rules.objective(), rows);
    simplex = new BoxedSimplex(program);
    reduced = new double[program.cost.length];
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
    simplex.solve(cutoff, effort);
    double bound = program.safeBound(simplex.prices(), reduced);
    branch.bound = Math.min(branch.bound, bound);
    if (bound < cutoff) {
      return false;
    }
    for (int claim = branch.open.nextSetBit(0);
        claim >= 0;
        claim = branch.open.nextSetBit(claim + 1)) {
      if (bound + reduced[claim] < cutoff) {
        branch.open.clear(claim);
      }
    }
    return true;
  }

  private boolean load(Branch branch) {
    Arrays.fill(program.low, 0, claims.size(), 0);
    Arrays.fill(program.high, 0, claims.size(), 0);
    for (int claim = branch.open.nextSetBit(0);
        claim >= 0;
        claim = branch.open.nextSetBit(claim + 1)) {
      program.high[claim] = 1;
    }
    for (int claim = branch.granted.nextSetBit(0);
        claim >= 0;
        claim = branch.granted.nextSetBit(claim + 1)) {
      program.low[claim] = 1;
      program.high[claim] = 1;
    }
    for (int agent = 0; agent < claims.agentCount(); agent++) {
      if (branch.fewest[agent] > branch.most[agent]) {
        return false;
      }
      program.boundRow(firstCountRow + agent, branch.fewest[agent], branch.most[agent]);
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
    return simplex.value(claim);
  }

  double edgeCount(int agent) {
    return simplex.rowSum(firstCountRow + agent);
  }

  double urgency(int agent) {
    return rules.urgency(agent, simplex.prices());
  }

  double cutoff() {
    return rules.cutoff();
  }

  int rows() {
    return program.rows;
  }

  BoxedSimplex.Basis newBasis() {
    return new BoxedSimplex.Basis(program);
  }

  void save(BoxedSimplex.Basis copy) {
    copy.copyFrom(simplex.basis());
  }

  void restore(BoxedSimplex.Basis copy) {
    simplex.basis().copyFrom(copy);
  }
}
