package org.matchproof.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Sense;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;
import org.matchproof.graph.NamedGraph;

/** The JSON forms of instances, matchings and scenarios. */
@Internal
public final class RobustFormat {
  /** The values of the key {@code uncertainty}. */
  public enum Kind {
    INTERVAL,
    BUDGETED,
    DISCRETE;

    static Kind of(Uncertainty uncertainty) {
      return uncertainty instanceof Uncertainty.Discrete
          ? DISCRETE
          : uncertainty instanceof Uncertainty.Budgeted ? BUDGETED : INTERVAL;
    }
  }

  private RobustFormat() {}

  public static RobustInstance read(Node document) {
    document.allowing("criterion", "uncertainty", "budget", "sense", "vertices", "edges");
    Criterion criterion =
        document
            .find("criterion")
            .orElseThrow(
                () ->
                    document.error(
                        "missing \"criterion\"; add --criterion with min-max, regret or two-stage"))
            .choice(Criterion.class);
    Kind kind = document.get("uncertainty").choice(Kind.class);
    if (kind != Kind.BUDGETED && document.find("budget").isPresent()) {
      throw document
          .get("budget")
          .error(
              "a budget needs the uncertainty \"budgeted\", not "
                  + Words.quote(Words.label(kind))
                  + (kind == Kind.INTERVAL ? "; add --uncertainty budgeted" : ""));
    }
    NamedGraph network = NamedGraph.read(document);
    List<Node> edges = document.get("edges").items();
    Uncertainty uncertainty =
        switch (kind) {
          case INTERVAL -> new Uncertainty.Intervals(ranges(edges));
          case BUDGETED -> new Uncertainty.Budgeted(ranges(edges), document.get("budget").count());
          case DISCRETE -> new Uncertainty.Discrete(scenarios(edges));
        };
    // Other criteria ignore first-stage costs, so that --criterion can switch between all three.
    List<Rational> first =
        criterion == Criterion.TWO_STAGE
            ? edges.stream().map(edge -> required(edge, "first").rational()).toList()
            : List.of();
    return new RobustInstance(
        network,
        criterion,
        uncertainty,
        first,
        document.find("sense").map(sense -> sense.choice(Sense.class)).orElse(Sense.MIN));
  }

  private static List<Interval> ranges(List<Node> edges) {
    List<Interval> ranges = new ArrayList<>();
    for (Node edge : edges) {
      edge.allowing("u", "v", "low", "high", "first");
      Rational low = required(edge, "low").rational();
      Rational high = required(edge, "high").rational();
      if (low.isAbove(high)) {
        throw fault(
            edge, "has \"low\" " + Decimals.of(low) + " above \"high\" " + Decimals.of(high));
      }
      ranges.add(new Interval(low, high));
    }
    return ranges;
  }

  private static List<List<Rational>> scenarios(List<Node> edges) {
    List<List<Rational>> byEdge = new ArrayList<>();
    for (Node edge : edges) {
      List<Rational> costs =
          required(edge.allowing("u", "v", "costs", "first"), "costs").map(Node::rational);
      if (costs.isEmpty()) {
        throw fault(edge, "needs a cost for at least one scenario");
      }
      if (!byEdge.isEmpty() && costs.size() != byEdge.get(0).size()) {
        throw fault(
            edge,
            "has costs for "
                + Words.count(costs.size(), "scenario")
                + ", but the first edge for "
                + byEdge.get(0).size());
      }
      byEdge.add(costs);
    }
    return IntStream.range(0, byEdge.isEmpty() ? 1 : byEdge.get(0).size())
        .mapToObj(k -> byEdge.stream().map(costs -> costs.get(k)).toList())
        .toList();
  }

  private static Node required(Node edge, String key) {
    return edge.find(key).orElseThrow(() -> fault(edge, "has no " + Words.quote(key)));
  }

  private static InputException fault(Node edge, String cause) {
    return edge.error(
        "the edge " + Words.quote(edge.get("u").text() + "-" + edge.get("v").text()) + " " + cause);
  }

  static Node write(RobustInstance instance) {
    Node.Builder document =
        Node.object()
            .put("criterion", instance.criterion())
            .put("uncertainty", Kind.of(instance.uncertainty()));
    if (instance.uncertainty() instanceof Uncertainty.Budgeted budgeted) {
      document.put("budget", budgeted.budget());
    }
    return document
        .put("sense", instance.hasProfits() ? Sense.MAX : Sense.MIN)
        .put("vertices", instance.network().names().writeAll())
        .put(
            "edges",
            instance.network().writeEdges((edge, object) -> writeEdge(instance, edge, object)))
        .build();
  }

  private static void writeEdge(RobustInstance instance, int edge, Node.Builder object) {
    Costs costs = instance.costs();
    if (instance.uncertainty() instanceof Uncertainty.Discrete discrete) {
      object.put(
          "costs", Node.array(discrete.scenarios(), scenario -> Node.number(scenario.get(edge))));
    } else {
      Interval range =
          Interval.between(
              costs.original(costs.low().get(edge)), costs.original(costs.high().get(edge)));
      object.put("low", Node.number(range.low())).put("high", Node.number(range.high()));
    }
    if (instance.isTwoStage()) {
      object.put("first", Node.number(instance.first().get(edge)));
    }
  }

  public static Node writeEdges(RobustInstance instance, List<Integer> edges) {
    return instance.network().writePairs(new RobustSolution(edges).toArray());
  }

  public static List<Integer> readEdges(RobustInstance instance, Node pairs) {
    return RobustSolution.of(instance.network().readPairs(pairs)).edges();
  }

  /** Throws {@link Refuted} unless the edges are a perfect matching. */
  public static void checkPerfect(RobustInstance instance, List<Integer> edges, String subject) {
    Refuted.unless(
        instance.network().checkMatching(new RobustSolution(edges).toArray()).cardinality()
            == instance.graph().vertexCount(),
        subject + " is not a perfect matching");
  }

  /** Lists the deviating edges, or the others if those are fewer. */
  public static Node writeScenario(RobustInstance instance, Scenario scenario) {
    if (scenario instanceof Scenario.Listed listed) {
      return Node.object().put("position", listed.position()).build();
    }
    List<Integer> edges =
        ((Scenario.Deviating) scenario)
            .edges().stream().filter(edge -> !instance.graph().isLoop(edge)).toList();
    boolean most =
        2 * edges.size() > instance.graph().edgeCount()
            && instance.costs().budget() == instance.graph().edgeCount();
    return most
        ? Node.object()
            .put(
                "deviatingExcept",
                writeEdges(
                    instance,
                    Scenario.Deviating.allBut(instance.graph(), edges).edges().stream()
                        .filter(edge -> !instance.graph().isLoop(edge))
                        .toList()))
            .build()
        : Node.object().put("deviating", writeEdges(instance, edges)).build();
  }

  /** Reads a scenario, and throws {@link Refuted} if the instance does not allow it. */
  public static Scenario readScenario(RobustInstance instance, Node scenario) {
    Costs costs = instance.costs();
    if (instance.isDiscrete()) {
      int position = scenario.get("position").count();
      Refuted.unless(
          position < costs.listed().size(), "there is no scenario at position " + position);
      return new Scenario.Listed(position);
    }
    Scenario.Deviating deviating =
        scenario
            .find("deviatingExcept")
            .map(spared -> Scenario.Deviating.allBut(instance.graph(), readEdges(instance, spared)))
            .orElseGet(
                () -> new Scenario.Deviating(readEdges(instance, scenario.get("deviating"))));
    Refuted.unless(
        deviating.edges().size() <= costs.budget(), "more edges deviate than the budget allows");
    return deviating;
  }
}
