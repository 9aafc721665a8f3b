package org.matchproof.tjoin.approx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.tjoin.Region;

/** Ear decompositions of one block that start at a given vertex. An ear is a list of vertices. */
final class Ears {

  private final Graph graph;
  private final int root;
  private final long[] weights;

  Ears(Region block, int root) {

    this.graph = block.graph();
    this.root = root;
    this.weights = block.roughWeights();
  }

  /**
   * Cuts a closed walk through all the vertices into ears, at every vertex that it has met before.
   */
  List<int[]> along(int[] closedWalk) {
    int length = closedWalk.length - 1;
    int start =
        IntStream.range(0, length).filter(i -> closedWalk[i] == root).findFirst().orElseThrow();
    List<int[]> ears = new ArrayList<>();
    BitSet built = new BitSet();
    List<Integer> open = new ArrayList<>(List.of(root));
    built.set(root);
    for (int i = 1; i <= length; i++) {
      int v = closedWalk[(start + i) % length];
      open.add(v);
      if (built.get(v)) {
        int stem = open.indexOf(v) == open.size() - 1 ? 0 : open.indexOf(v);
        // A walk that meets itself is a stem of single edges, and then a cycle.
        for (int j = 0; j < stem; j++) {
          ears.add(new int[] {open.get(j), open.get(j + 1)});
        }
        if (open.size() - stem > 2) {
          ears.add(open.subList(stem, open.size()).stream().mapToInt(x -> x).toArray());
        }
        open = new ArrayList<>(List.of(v));
      }
      built.set(v);
    }
    return ears;
  }

  /**
   * Returns Schmidt's chain decomposition for a depth-first search that prefers light edges, give
   * or take some noise: each back edge starts an ear, which climbs the tree to a vertex built
   * before.
   */
  List<int[]> chains(SplittableRandom random) {
    int[] parent = new int[graph.vertexCount()];
    int[] preorder = depthFirst(parent, random);
    List<int[]> ears = new ArrayList<>();
    BitSet built = new BitSet();
    built.set(root);
    for (int top : preorder) {
      if (!built.get(top)) {
        ears.add(new int[] {parent[top], top});
        built.set(top);
      }
      for (int edge :
          graph
              .edgesAt(top)
              .filter(e -> !built.get(graph.other(e, top)))
              .boxed()
              .sorted(Comparator.comparingLong(e -> weights[e]))
              .toList()) {
        IntList ear = new IntList();
        ear.add(top);
        int v = graph.other(edge, top);
        if (parent[v] != top && !built.get(v)) {
          for (; !built.get(v); v = parent[v]) {
            ear.add(v);
            built.set(v);
          }
          ear.add(v);
          ears.add(ear.toArray());
        }
      }
    }
    return ears;
  }

  private int[] depthFirst(int[] parent, SplittableRandom random) {
    IntList preorder = new IntList();
    Arrays.fill(parent, -1);
    parent[root] = root;
    preorder.add(root);
    for (int at = root; preorder.size() < parent.length; ) {
      int next = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int arc : graph.arcs(at)) {
        double noisy =
            parent[graph.head(arc)] >= 0
                ? least
                : (double) weights[arc >> 1] * (1 + random.nextDouble() / 2);
        if (noisy < least) {
          least = noisy;
          next = graph.head(arc);
        }
      }
      if (next >= 0) {
        parent[next] = at;
        preorder.add(next);
      }
      at = next >= 0 ? next : parent[at];
    }
    return preorder.toArray();
  }
}
