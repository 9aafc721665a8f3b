package org.matchproof.graph;

import static org.matchproof.graph.BlossomForest.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchproof.core.Rational;

/** The doubled duals of a heaviest matching: a price for each vertex, and nested odd sets. */
final class IntegerDual {
  private final long[] prices;

  /** The vertices in an order in which every odd set is a range. */
  private final int[] order;

  private final int[] position;

  /** For a vertex or a set: the least set around it that has a positive charge. */
  private final int[] around;

  private final int[] start;
  private final int[] size;

  /** For a set: its charge and those of all the sets around it. */
  private final long[] total;

  private final IntList sets = new IntList();
  private final boolean oneBlossom;

  IntegerDual(BlossomForest forest, int vertexCount) {
    prices = new long[vertexCount];
    order = new int[vertexCount];
    position = new int[vertexCount];
    around = new int[forest.nodeCount()];
    start = new int[forest.nodeCount()];
    total = new long[forest.nodeCount()];
    size = forest.size;
    IntList open = new IntList();
    int placed = 0;
    for (int v = 0; v < vertexCount; v++) {
      prices[v] = forest.price(v);
      if (forest.first[forest.top(v)] == v) {
        around[forest.top(v)] = NONE;
        open.add(forest.top(v));
      }
    }
    oneBlossom = open.size() == 1;
    while (!open.isEmpty()) {
      int node = open.pop();
      start[node] = placed;
      if (!forest.isBlossom(node)) {
        position[node] = placed;
        order[placed++] = node;
        continue;
      }
      long charge = forest.charge(node);
      total[node] = charge + totalOf(around[node]);
      if (charge > 0) {
        sets.add(node);
      }
      for (int child : forest.children[node]) {
        around[child] = charge > 0 ? node : around[node];
        open.add(child);
      }
    }
  }

  boolean isOneBlossom() {
    return oneBlossom;
  }

  long price(int vertex) {
    return prices[vertex];
  }

  /** Returns by how much the duals exceed twice the weight of an edge between two vertices. */
  long slack(int u, int v, long weight) {
    int set = around[u];
    while (set != NONE && (position[v] < start[set] || position[v] >= start[set] + size[set])) {
      set = around[set];
    }
    return prices[u] + prices[v] + totalOf(set) - 2 * weight;
  }

  /** Returns the same duals in exact numbers, for weights that count in this unit. */
  MatchingDual exact(Rational unit) {
    Rational half = unit.divide(2);
    List<MatchingDual.OddSet> oddSets = new ArrayList<>();
    for (int set : sets.toArray()) {
      List<Integer> members =
          Arrays.stream(order, start[set], start[set] + size[set]).sorted().boxed().toList();
      oddSets.add(
          new MatchingDual.OddSet(members, half.multiply(total[set] - totalOf(around[set]))));
    }
    return new MatchingDual(Arrays.stream(prices).mapToObj(half::multiply).toList(), oddSets);
  }

  private long totalOf(int set) {
    return set == NONE ? 0 : total[set];
  }
}
