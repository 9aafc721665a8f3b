package org.matchproof.tjoin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.graph.Block;
import org.matchproof.graph.Components;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Subgraph;

/**
 * How a graph falls apart into components and blocks, and how a choice of vertices does with it.
 */
@Internal
public final class Regions {
  private final List<Region> blocks;
  private final int[] anchors;

  /**
   * The one block that holds a vertex but does not hang by it; none for the root of a component.
   */
  private final int[] home;

  private final List<Region> components = new ArrayList<>();
  private final Rational step;

  Regions(Graph graph, List<Rational> weights) {
    List<Block> found = Block.all(graph);
    blocks = found.stream().map(block -> new Region(block.part(), weights)).toList();
    anchors = found.stream().mapToInt(Block::anchor).toArray();
    step = Grid.divisor(weights);
    home = new int[graph.vertexCount()];
    Arrays.fill(home, blocks.size());
    for (int i = 0; i < anchors.length; i++) {
      for (int v = 0; v < blocks.get(i).size(); v++) {
        int vertex = blocks.get(i).part().vertex(v);
        home[vertex] = vertex == anchors[i] ? home[vertex] : i;
      }
    }
    // Each component's blocks come in one run, in the order of the components.
    int next = 0;
    for (int[] component : Components.of(graph)) {
      int first = next;
      while (next < anchors.length && Arrays.binarySearch(component, anchors[next]) >= 0) {
        next++;
      }
      if (next > first) {
        components.add(
            next == first + 1
                ? blocks.get(first)
                : union(graph, blocks.subList(first, next), weights));
      }
    }
  }

  private static Region union(Graph graph, List<Region> blocks, List<Rational> weights) {
    int[] edges =
        blocks.stream()
            .flatMapToInt(
                block -> IntStream.range(0, block.graph().edgeCount()).map(block.part()::edge))
            .toArray();
    return new Region(new Subgraph(graph, edges), weights);
  }

  /** The blocks and bridges, each after all that hang from it. */
  public List<Region> blocks() {
    return blocks;
  }

  /** Returns the vertex, by its number in the block, by which a block hangs. */
  public int anchor(int block) {
    return blocks.get(block).part().localVertex(anchors[block]);
  }

  /** The components of more than one vertex. */
  public List<Region> components() {
    return Collections.unmodifiableList(components);
  }

  /** The number of which every weight is a whole multiple. */
  public Rational step() {
    return step;
  }

  /** Returns the most pairs that can be chosen at a finite cost. */
  public int mostPairs() {
    return components.stream().mapToInt(component -> component.size() / 2).sum();
  }

  /**
   * Returns, for each block, the even set of its vertices that a join must pair within it: a cut
   * vertex stands for all that lies behind it. Flipping all these sets gives the choice back.
   *
   * @param odd is told a vertex of each component in which an odd number are chosen
   */
  public List<int[]> byBlock(BitSet chosen, IntConsumer odd) {
    BitSet open = (BitSet) chosen.clone();
    List<int[]> sets = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      Region block = blocks.get(i);
      int anchor = anchor(i);
      int[] others =
          IntStream.range(0, block.size())
              .filter(v -> v != anchor && open.get(block.part().vertex(v)))
              .toArray();
      int[] even =
          others.length % 2 == 0
              ? others
              : IntStream.concat(Arrays.stream(others), IntStream.of(anchor)).sorted().toArray();
      block.flip(even, open);
      sets.add(even);
    }
    open.stream().forEach(odd);
    return sets;
  }

  /** Returns the length of a shortest path, if there is one, climbing from block to block. */
  public Optional<Rational> distance(int u, int v, Budget budget) {
    Rational sum = Rational.ZERO;
    while (u != v) {
      int low = home[u] <= home[v] ? u : v;
      int high = u + v - low;
      if (home[low] == blocks.size()) {
        return Optional.empty();
      }
      Region block = blocks.get(home[low]);
      u = home[high] == home[low] ? high : anchors[home[low]];
      v = high;
      sum =
          sum.add(
              block
                  .metric(budget)
                  .distance(block.part().localVertex(low), block.part().localVertex(u)));
    }
    return Optional.of(sum);
  }

  /** Returns, for each component, the chosen vertices in it. */
  public List<int[]> byComponent(BitSet chosen) {
    return components.stream()
        .map(
            component ->
                IntStream.range(0, component.size())
                    .filter(v -> chosen.get(component.part().vertex(v)))
                    .toArray())
        .toList();
  }
}
