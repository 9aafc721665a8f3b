package org.matchproof.fair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.presenting.Drawing;
import org.matchproof.core.text.Decimals;
import org.matchproof.graph.Drawings;
import org.matchproof.graph.Graph;

/** The bundles in their agents' colours, each with the matching that gives it its worth. */
final class FairDrawing {
  private FairDrawing() {}

  static Drawing of(FairInstance instance, Node solution) {
    Names goods = instance.goods();
    List<String> agents = instance.agents().asList();
    int[] owner = new int[goods.size()];
    Arrays.fill(owner, Drawing.NO_GROUP);
    for (int agent = 0; agent < agents.size(); agent++) {
      for (int good :
          ofAgent(solution, "bundles", agents.get(agent))
              .map(bundle -> goods.positions(bundle, instance.noun()))
              .orElse(new int[0])) {
        owner[good] = agent;
      }
    }
    List<Drawing.Dot> dots =
        IntStream.range(0, goods.size())
            .mapToObj(
                good ->
                    new Drawing.Dot(
                        goods.get(good),
                        owner[good],
                        owner[good] != Drawing.NO_GROUP,
                        instance.isAdditive()))
            .toList();
    if (instance.isAdditive()) {
      return new Drawing.Network(
          dots, List.of(), agents, shelves(goods.size()), "Each item has its owner's colour.");
    }
    Graph graph = instance.network().graph();
    BitSet matched = new BitSet();
    for (int agent = 0; agent < agents.size(); agent++) {
      Comparator<Integer> byWeight = Comparator.comparing(instance.weights(agent)::get);
      for (Node pair :
          ofAgent(solution, "matchings", agents.get(agent)).map(Node::items).orElse(List.of())) {
        graph
            .edgesBetween(
                goods.position(pair.items().get(0), "vertex"),
                goods.position(pair.items().get(1), "vertex"))
            .boxed()
            .max(byWeight)
            .ifPresent(matched::set);
      }
    }
    return new Drawing.Network(
        dots,
        Drawings.links(graph, matched, edge -> label(instance, edge), edge -> owner[graph.u(edge)]),
        agents,
        Drawings.points(instance.positions()),
        "Colours are bundles; heavy edges are each owner's best matching.");
  }

  private static Optional<Node> ofAgent(Node solution, String key, String agent) {
    return solution.find(key).flatMap(byAgent -> byAgent.find(agent));
  }

  private static String label(FairInstance instance, int edge) {
    return IntStream.range(0, instance.valuations().areIdentical() ? 1 : instance.agents().size())
        .mapToObj(agent -> Decimals.of(instance.weights(agent).get(edge)))
        .collect(Collectors.joining("/"));
  }

  private static List<Drawing.Point> shelves(int items) {
    int width = (int) Math.ceil(Math.sqrt(1.5 * items));
    return IntStream.range(0, items)
        .mapToObj(item -> new Drawing.Point(item % width, -Math.floorDiv(item, width)))
        .toList();
  }
}
