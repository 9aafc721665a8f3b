package org.matchproof.tjoin.approx;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.TJoinInstance;

/** The upper bounds. Each finds a certificate, and is worth what the checker makes of that. */
public final class Bounds {
  private Bounds() {}

  private record Certified(
      String name, String kind, String summary, BiFunction<TJoinInstance, Context, Node> finder)
      implements Bound<TJoinInstance> {
    @Override
    public Set<String> certificateKinds() {
      return Set.of(kind);
    }

    @Override
    public ProvenBound prove(
        Definition<TJoinInstance, ?> problem, TJoinInstance instance, Context context) {
      return ProvenBound.certified(
          problem, instance, finder.apply(instance, context), context.budget());
    }
  }

  public static List<Bound<TJoinInstance>> all() {
    return List.of(
        new Certified(
            "harmonic",
            "harmonic",
            "2 + 2H(k - 1) times the best of greedy's prefixes of up to k pairs",
            (instance, context) -> Node.object().put("kind", "harmonic").build()),
        new Certified(
            "ear",
            "ears",
            "the bridges, plus the largest half-sum of each ear of a decomposition",
            Ears::best),
        new Certified(
            "tour",
            "tours",
            "half of a Christofides tour",
            (instance, context) ->
                Christofides.certificate(instance, instance.regions().blocks(), context.budget())),
        new Certified(
            "cut-lp",
            "cut-lp",
            "the linear program that covers every cut: half the Held-Karp value",
            Bounds::capacities));
  }

  /**
   * Returns the lightest capacities under which every cut has at least 1. They lie in the T-join
   * polyhedron of every T, so they bound every cheapest join.
   */
  public static Node capacities(TJoinInstance instance, Context context) {
    Map<Integer, Node> capacities = new TreeMap<>();
    for (Region block : instance.regions().blocks()) {
      CutProgram.solve(block, context.budget())
          .capacities()
          .forEach((edge, capacity) -> capacities.put(block.part().edge(edge), Node.of(capacity)));
    }
    Node entries =
        Node.array(
            capacities.entrySet(),
            entry -> Node.array(List.of(Node.of(entry.getKey()), entry.getValue())));
    return Node.object().put("kind", "cut-lp").put("capacities", entries).build();
  }
}
