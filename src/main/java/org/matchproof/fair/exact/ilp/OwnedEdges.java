package org.matchproof.fair.exact.ilp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Valuations;
import org.matchproof.graph.Graph;
import org.matchproof.mip.Assignment;
import org.matchproof.mip.Linear;
import org.matchproof.mip.Model;
import org.matchproof.mip.Variable;

/** The part that the integer programs share: disjoint edges, each with one owner. */
final class OwnedEdges {
  private final FairInstance instance;
  private final Valuations valuations;

  /** For each agent: the variable of each edge that she values. */
  private final List<Map<Integer, Variable>> owns = new ArrayList<>();

  OwnedEdges(Model model, FairInstance instance) {
    this.instance = instance;
    this.valuations = instance.valuations();
    for (int agent = 0; agent < valuations.agentCount(); agent++) {
      Map<Integer, Variable> variables = new LinkedHashMap<>();
      for (int edge = 0; edge < valuations.graph().edgeCount(); edge++) {
        if (valuations.of(agent).values(edge)) {
          variables.put(
              edge, model.binary("x_" + instance.agents().get(agent) + "_" + label(edge)));
        }
      }
      owns.add(variables);
    }
    // No vertex is matched twice.
    for (int vertex = 0; vertex < valuations.graph().vertexCount(); vertex++) {
      Linear uses = new Linear();
      for (int agent = 0; agent < owns.size(); agent++) {
        uses.plus(Rational.ONE, holds(agent, vertex));
      }
      if (valuations.graph().degree(vertex) > 0) {
        model.atMost(uses, 1);
      }
    }
  }

  String label(int edge) {
    Graph graph = valuations.graph();
    return instance.goodAt(graph.u(edge))
        + (instance.isAdditive() ? "" : "_" + instance.goodAt(graph.v(edge)));
  }

  List<Variable> variables() {
    return owns.stream().flatMap(variables -> variables.values().stream()).toList();
  }

  /** Returns the sum that is 1 if the agent matches the vertex. */
  Linear holds(int agent, int vertex) {
    return Linear.sum(
        valuations
            .graph()
            .edgesAt(vertex)
            .boxed()
            .filter(owns.get(agent)::containsKey)
            .map(owns.get(agent)::get)
            .toList());
  }

  /** Returns the weight of an agent's edges, which never overstates her utility. */
  Linear utility(int agent) {
    Linear sum = new Linear();
    owns.get(agent)
        .forEach((edge, variable) -> sum.plus(valuations.of(agent).weight(edge), variable));
    return sum;
  }

  /** Returns the same as far as it matters for reaching a demand: no edge counts for more. */
  Linear utility(int agent, Rational demand) {
    Linear sum = new Linear();
    owns.get(agent)
        .forEach(
            (edge, variable) -> sum.plus(valuations.of(agent).weight(edge).min(demand), variable));
    return sum;
  }

  /**
   * Returns each agent's edges at a point, unless a solver's tolerance has let two of them meet.
   */
  Optional<List<int[]>> decode(Assignment point) {
    List<int[]> matchings =
        owns.stream()
            .map(
                variables ->
                    variables.entrySet().stream()
                        .filter(entry -> point.isOn(entry.getValue()))
                        .mapToInt(Map.Entry::getKey)
                        .toArray())
            .toList();
    int[] edges = matchings.stream().flatMapToInt(Arrays::stream).toArray();
    return valuations.ends(edges).cardinality() == 2 * edges.length
        ? Optional.of(matchings)
        : Optional.empty();
  }

  /** Returns the point at which each agent owns a heaviest matching of her bundle. */
  Assignment encode(Allocation allocation) {
    Assignment point = new Assignment();
    for (int agent = 0; agent < owns.size(); agent++) {
      int[] matching =
          valuations
              .of(agent)
              .matching(instance.vertices(allocation.bundle(agent)), Budget.unlimited());
      owns.get(agent)
          .forEach(
              (edge, variable) -> point.set(variable, Arrays.binarySearch(matching, edge) >= 0));
    }
    return point;
  }
}
