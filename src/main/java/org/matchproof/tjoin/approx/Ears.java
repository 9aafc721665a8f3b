package org.matchproof.tjoin.approx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.check.Certificates;

/**
 * Ear decompositions for Alipour's Theorem 3.3, of one block from a given vertex. An ear is a list
 * of vertices.
 */
public final class Ears {
  private static final int MOST_TRIES = 40;
  private static final int EDGE_VISITS = 2_000_000;

  private final Graph graph;
  private final int root;
  private final long[] weights;

  private Ears(Region block, int root) {

    this.graph = block.graph();
    this.root = root;
    this.weights = block.roughWeights();
  }

  /** Takes walks that are each one edge to a new vertex, or new vertices between two old ones. */
  public static Node certificate(TJoinInstance instance, List<int[]> ears) {
    return Node.object()
        .put("kind", "ears")
        .put("walks", Node.array(ears, instance.names()::write))
        .build();
  }

  /** Returns the certificate in which every edge of a spanning forest counts as a bridge. */
  public static Node spanningForest(TJoinInstance instance) {
    return assemble(instance, Ears::tree);
  }

  /** Returns the edges of a block's cheapest spanning tree, from a root outwards. */
  public static List<int[]> tree(Region block, int root) {
    Graph graph = block.graph();
    return Arrays.stream(block.spanningTree(root))
        .mapToObj(arc -> new int[] {graph.tail(arc), graph.head(arc)})
        .toList();
  }

  /** Returns the certificate with the best of several decompositions of each block. */
  static Node best(TJoinInstance instance, Context context) {
    SplittableRandom random = context.random();
    return assemble(
        instance, (block, root) -> best(instance, block, root, random, context.budget()));
  }

  /**
   * Goes through the blocks from the roots outwards, so that each starts at a vertex already built.
   */
  public static Node assemble(
      TJoinInstance instance, BiFunction<Region, Integer, List<int[]>> decomposition) {
    List<Region> blocks = instance.regions().blocks();
    List<int[]> ears = new ArrayList<>();
    for (int i = blocks.size() - 1; i >= 0; i--) {
      Region block = blocks.get(i);
      decomposition
          .apply(block, instance.regions().anchor(i))
          .forEach(ear -> ears.add(block.lift(ear)));
    }
    return certificate(instance, ears);
  }

  private static List<int[]> best(
      TJoinInstance instance, Region block, int root, SplittableRandom random, Budget budget) {
    Ears ears = new Ears(block, root);
    List<List<int[]>> tried = new ArrayList<>(List.of(tree(block, root)));
    if (block.size() > 2) {
      tried.add(
          ears.along(
              Arrays.stream(Christofides.walk(block, budget))
                  .map(block.part()::localVertex)
                  .toArray()));
      int edges = block.graph().edgeCount();
      for (int i = Math.min(Math.min(MOST_TRIES, edges), 1 + EDGE_VISITS / edges); i > 0; i--) {
        budget.check();
        tried.add(ears.chains(random));
      }
    }
    TJoinInstance alone = instance.restrictedTo(block);
    List<Rational> bounds =
        tried.stream()
            .map(walks -> Certificates.check(alone, certificate(alone, walks), budget))
            .toList();
    return tried.get(bounds.indexOf(Collections.min(bounds)));
  }

  /**
   * Cuts a closed walk through all the vertices into ears, at every vertex that it has met before.
   */
  private List<int[]> along(int[] closedWalk) {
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
  private List<int[]> chains(SplittableRandom random) {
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
