package org.matchproof.tjoin.approx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.graph.Graph;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.check.Certificates;

/** Alipour's Theorem 3.3, with the best of several ear decompositions of each block. */
public final class EarBound implements Bound<TJoinInstance> {
  private static final int MOST_TRIES = 40;
  private static final long EDGE_VISITS = 2_000_000;

  @Override
  public String name() {
    return "ear";
  }

  @Override
  public String summary() {
    return "the bridges, plus the largest half-sum of each ear of a decomposition";
  }

  /** Returns the certificate in which every edge of a spanning forest counts as a bridge. */
  public static Node spanningForest(TJoinInstance instance) {
    return assemble(instance, EarBound::tree);
  }

  /** Returns the edges of a block's cheapest spanning tree, from a root outwards. */
  public static List<int[]> tree(Region block, int root) {
    Graph graph = block.graph();
    return Arrays.stream(block.spanningTree(root))
        .mapToObj(arc -> new int[] {graph.tail(arc), graph.head(arc)})
        .toList();
  }

  @Override
  public Set<String> certificateKinds() {
    return Set.of("ears");
  }

  @Override
  public ProvenBound prove(
      Definition<TJoinInstance, ?> problem, TJoinInstance instance, Context context) {
    SplittableRandom random = context.random();
    return ProvenBound.certified(
        problem,
        instance,
        assemble(instance, (block, root) -> best(instance, block, root, random, context.budget())),
        context.budget());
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
    return Certificates.ears(instance, ears);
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
      for (long i =
              Math.min(
                  MOST_TRIES,
                  Math.min(block.graph().edgeCount(), 1 + EDGE_VISITS / block.graph().edgeCount()));
          i > 0;
          i--) {
        budget.check();
        tried.add(ears.chains(random));
      }
    }
    TJoinInstance alone = instance.restrictedTo(block);
    List<Rational> bounds =
        tried.stream()
            .map(walks -> Certificates.check(alone, Certificates.ears(alone, walks), budget))
            .toList();
    return tried.get(bounds.indexOf(Collections.min(bounds)));
  }
}
