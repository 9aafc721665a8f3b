package org.matchproof.fair.exact.branchandbound;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.fair.Valuations;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;

/**
 * The choices of the branch and bound. A <em>claim</em> is an agent's taking of an edge that she
 * values.
 */
final class Claims {
  private final Valuations valuations;
  private final int[] agents;
  private final int[] edges;
  private final List<BitSet> byAgent;
  private final List<BitSet> byVertex;

  /** Lists the claims of some agents. */
  Claims(Valuations valuations, List<Integer> claimants) {
    Graph graph = valuations.graph();
    Relaxation.checkSize(graph.vertexCount());
    this.valuations = valuations;
    this.byAgent = Stream.generate(BitSet::new).limit(valuations.agentCount()).toList();
    this.byVertex = Stream.generate(BitSet::new).limit(graph.vertexCount()).toList();
    IntList agents = new IntList();
    IntList edges = new IntList();
    for (int agent : claimants) {
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        if (valuations.of(agent).values(edge)) {
          byAgent.get(agent).set(edges.size());
          byVertex.get(graph.u(edge)).set(edges.size());
          byVertex.get(graph.v(edge)).set(edges.size());
          agents.add(agent);
          edges.add(edge);
        }
      }
    }
    this.agents = agents.toArray();
    this.edges = edges.toArray();
  }

  Valuations valuations() {
    return valuations;
  }

  Graph graph() {
    return valuations.graph();
  }

  int agentCount() {
    return byAgent.size();
  }

  int size() {
    return edges.length;
  }

  int agent(int claim) {
    return agents[claim];
  }

  int edge(int claim) {
    return edges[claim];
  }

  /** An agent's claims, which are consecutive. The caller must not change the set. */
  BitSet of(int agent) {
    return byAgent.get(agent);
  }

  /** The claims on a vertex. The caller must not change the set. */
  BitSet at(int vertex) {
    return byVertex.get(vertex);
  }

  /** Returns the edges that an agent gets from some claims. */
  int[] edges(BitSet granted, int agent) {
    IntList own = new IntList();
    for (int claim = granted.nextSetBit(0); claim >= 0; claim = granted.nextSetBit(claim + 1)) {
      if (agents[claim] == agent) {
        own.add(edges[claim]);
      }
    }
    return own.toArray();
  }

  List<int[]> matchings(BitSet granted) {
    return IntStream.range(0, agentCount()).mapToObj(agent -> edges(granted, agent)).toList();
  }
}
