package org.matchproof.fair.exact.branchandbound;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A part of the search space: the claims that are granted, those still open, and how many edges
 * each agent gets.
 */
final class Branch {
  private final Claims claims;
  final BitSet granted;
  final BitSet open;

  /** For each agent: her granted claims, and the fewest and the most that she ends with. */
  final int[] count;

  final int[] fewest;
  final int[] most;

  /** No solution in this branch has a higher objective. */
  double bound = Double.POSITIVE_INFINITY;

  /** Returns the whole search space. */
  Branch(Claims claims) {
    this.claims = claims;
    this.granted = new BitSet();
    this.open = new BitSet();
    this.count = new int[claims.agentCount()];
    this.fewest = new int[claims.agentCount()];
    this.most = new int[claims.agentCount()];
    open.set(0, claims.size());
    Arrays.fill(most, claims.graph().vertexCount() / 2);
  }

  Branch(Branch parent) {
    this.claims = parent.claims;
    this.granted = (BitSet) parent.granted.clone();
    this.open = (BitSet) parent.open.clone();
    this.count = parent.count.clone();
    this.fewest = parent.fewest.clone();
    this.most = parent.most.clone();
    this.bound = parent.bound;
  }

  void grant(int claim) {
    int agent = claims.agent(claim);
    granted.set(claim);
    open.andNot(claims.at(claims.graph().u(claims.edge(claim))));
    open.andNot(claims.at(claims.graph().v(claims.edge(claim))));
    fewest[agent] = Math.max(fewest[agent], ++count[agent]);
    limit(agent, most[agent]);
  }

  /** Allows an agent at most so many edges. */
  void limit(int agent, int edges) {
    most[agent] = edges;
    if (count[agent] == edges) {
      open.andNot(claims.of(agent));
    }
  }
}
