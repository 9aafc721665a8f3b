package org.matchproof.fair;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.text.Words;
import org.matchproof.graph.NamedGraph;

/** Instances and allocations as documents. */
@Internal
public final class FairFormat {
  private static final int LETTERS = 26;

  private FairFormat() {}

  static FairInstance read(Node document) {
    boolean additive = document.keys().contains("values") || document.keys().contains("items");
    if (additive) {
      document.allowing("goal", "agents", "items", "values");
    } else {
      document.allowing("goal", "agents", "vertices", "positions", "edges", "items", "values");
    }
    Goal goal = document.find("goal").map(name -> name.choice(Goal.class)).orElse(Goal.MAX_MIN);
    return additive ? readItems(goal, document) : readGraph(goal, document);
  }

  private static FairInstance readItems(Goal goal, Node document) {
    Node values = document.get("values");
    Names agents =
        document
            .find("agents")
            .map(FairFormat::agents)
            .orElseGet(() -> lettered(values.items().size()));
    List<Node> rows = values.items();
    if (rows.isEmpty() || rows.size() != agents.size()) {
      throw values.error(
          "needs one row for each agent"
              + (agents.size() == 0 ? "" : ", so " + agents.size() + " and not " + rows.size()));
    }
    Names items =
        document
            .find("items")
            .map(names -> Names.read(names.items()))
            .orElseGet(
                () ->
                    Names.of(
                        IntStream.rangeClosed(1, rows.get(0).items().size())
                            .mapToObj(String::valueOf)
                            .toList()));
    return FairInstance.additive(
        goal,
        agents,
        items,
        rows.stream()
            .map(row -> row.items(items.size()).stream().map(Node::nonNegative).toList())
            .toList());
  }

  private static FairInstance readGraph(Goal goal, Node document) {
    List<Node> edges =
        document.get("edges").map(edge -> edge.allowing("u", "v", "weight", "weights"));
    NamedGraph network = NamedGraph.read(document);
    Names agents =
        document
            .find("agents")
            .map(FairFormat::agents)
            .or(
                () ->
                    edges.stream()
                        .flatMap(edge -> edge.find("weights").stream())
                        .findFirst()
                        .map(weights -> lettered(weights.items().size())))
            .orElseThrow(
                () ->
                    new InputException(
                        "does not say who the agents are; add --agents with their number or their names"));
    List<List<Rational>> byEdge =
        IntStream.range(0, edges.size())
            .mapToObj(edge -> weights(edges.get(edge), network.label(edge), agents.size()))
            .toList();
    return FairInstance.of(
        goal,
        agents,
        FairInstance.Goods.vertices(network, network.readPositions(document)),
        IntStream.range(0, agents.size())
            .mapToObj(agent -> byEdge.stream().map(weights -> weights.get(agent)).toList())
            .toList());
  }

  private static List<Rational> weights(Node edge, String label, int agents) {
    if (!edge.keys().contains("weights")) {
      return Collections.nCopies(
          agents,
          edge.keys().contains("weight") ? weight(edge.get("weight"), label) : Rational.ONE);
    }
    if (edge.keys().contains("weight")) {
      throw edge.error("edge " + label + " has both \"weight\" and \"weights\"");
    }
    Node weights = edge.get("weights");
    if (weights.items().size() != agents) {
      throw weights.error(
          "edge "
              + label
              + " has "
              + Words.count(weights.items().size(), "weight")
              + " for "
              + Words.count(agents, "agent"));
    }
    return weights.map(weight -> weight(weight, label));
  }

  private static Rational weight(Node number, String label) {
    Rational weight = number.rational();
    if (weight.signum() < 0) {
      throw number.error(
          "edge " + label + " has the negative weight " + Words.quote(number.text()));
    }
    return weight;
  }

  /** Reads a list of names, a count, or names between commas. */
  public static Names agents(Node agents) {
    if (agents.kind() == Node.Kind.ARRAY) {
      if (agents.items().isEmpty()) {
        throw agents.error("needs at least one agent");
      }
      return Names.read(agents.items());
    }
    if (agents.kind() == Node.Kind.NUMBER || agents.text().strip().matches("[-+]?[0-9.]+")) {
      return lettered(agents.integer(1, FairInstance.MAX_AGENTS));
    }
    List<String> names = Arrays.stream(agents.text().split(",", -1)).map(String::strip).toList();
    if (names.contains("") || Set.copyOf(names).size() < names.size()) {
      throw agents.error(
          "expected a number, or different names between commas, found "
              + Words.quote(agents.text()));
    }
    return Names.of(names);
  }

  /** Returns A to Z, then A2 to Z2, and so on. */
  public static Names lettered(int count) {
    return Names.of(
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    Character.toString('A' + i % LETTERS)
                        + (i < LETTERS ? "" : String.valueOf(i / LETTERS + 1)))
            .toList());
  }

  static Node write(FairInstance instance) {
    Node.Builder document =
        Node.object().put("goal", instance.goal()).put("agents", instance.agents().writeAll());
    List<List<Rational>> rows =
        IntStream.range(0, instance.agents().size()).mapToObj(instance::weights).toList();
    if (instance.isAdditive()) {
      return document
          .put("items", instance.goods().writeAll())
          .put("values", Node.array(rows, row -> Node.array(row, Node::number)))
          .build();
    }
    boolean shared = rows.stream().allMatch(rows.get(0)::equals);
    return document
        .put("vertices", instance.goods().writeAll())
        .put("positions", instance.positions())
        .put(
            "edges",
            instance
                .network()
                .writeEdges(
                    (edge, object) ->
                        object.put(
                            shared ? "weight" : "weights",
                            shared
                                ? Node.number(rows.get(0).get(edge))
                                : Node.array(rows, row -> Node.number(row.get(edge))))))
        .build();
  }

  /** An agent who is not mentioned gets nothing. */
  static Allocation readAllocation(FairInstance instance, Node solution) {
    Node bundles =
        onlyAgents(
            instance,
            solution
                .allowing(
                    "bundles",
                    "matchings",
                    "utilities",
                    "envy",
                    "welfare",
                    "unconstrained",
                    "priceOfFairness")
                .get("bundles"));
    return new Allocation(
        instance.agents().asList().stream()
            .map(
                agent ->
                    bundles
                        .find(agent)
                        .map(bundle -> readBundle(instance, bundle))
                        .orElse(List.of()))
            .toList());
  }

  /** Returns an object after rejecting any key that is not an agent's name. */
  public static Node onlyAgents(FairInstance instance, Node object) {
    List<String> agents = instance.agents().asList();
    for (String name : object.keys()) {
      if (!agents.contains(name)) {
        throw object.get(name).error(Words.unknown("agent", name, agents));
      }
    }
    return object;
  }

  public static List<Integer> readBundle(FairInstance instance, Node bundle) {
    return bundle.map(name -> instance.goods().position(name, instance.noun()));
  }

  static Node writeAllocation(FairInstance instance, Allocation allocation) {
    if (allocation.bundles().size() != instance.agents().size()
        || allocation.bundles().stream()
            .flatMap(List::stream)
            .anyMatch(good -> good < 0 || good >= instance.goods().size())) {
      throw new Refuted("the bundles do not fit the instance's agents and goods");
    }
    return Node.object()
        .put("bundles", byAgent(instance, agent -> writeBundle(instance, allocation.bundle(agent))))
        .build();
  }

  public static Node writeBundle(FairInstance instance, List<Integer> bundle) {
    return Node.array(bundle, good -> Node.of(instance.goods().get(good)));
  }

  /** Returns an object with one entry under each agent's name. */
  public static Node byAgent(FairInstance instance, IntFunction<Node> entry) {
    Node.Builder object = Node.object();
    for (int agent = 0; agent < instance.agents().size(); agent++) {
      object.put(instance.agents().get(agent), entry.apply(agent));
    }
    return object.build();
  }
}
