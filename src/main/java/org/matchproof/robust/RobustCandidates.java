package org.matchproof.robust;

import java.util.List;
import java.util.random.RandomGenerator;
import org.matchproof.core.Node;
import org.matchproof.core.generating.Candidate;
import org.matchproof.core.generating.Mutations;
import org.matchproof.graph.GraphCandidate;

/**
 * The graphs among which a hunt looks. The size is the number of vertices. An edge's numbers are
 * its cost in each scenario, or its low cost and its deviation; with two stages the first cost
 * follows.
 */
record RobustCandidates(Node variant, boolean isDiscrete, int costs, boolean isTwoStage)
    implements GraphCandidate.Shape {
  static Candidate random(int size, Node parameters, RandomGenerator random) {
    Criterion criterion =
        parameters
            .find("criterion")
            .map(name -> name.choice(Criterion.class))
            .orElseGet(() -> Mutations.pick(List.of(Criterion.values()), random));
    RobustFormat.Kind kind =
        parameters
            .find("uncertainty")
            .map(name -> name.choice(RobustFormat.Kind.class))
            .orElseGet(
                () ->
                    parameters.find("budget").isPresent()
                        ? RobustFormat.Kind.BUDGETED
                        : Mutations.pick(List.of(RobustFormat.Kind.values()), random));
    Node.Builder variant = Node.object().put("criterion", criterion).put("uncertainty", kind);
    if (kind == RobustFormat.Kind.BUDGETED) {
      variant.put("budget", 1 + random.nextInt(Math.max(1, size / 2)));
    }
    boolean isDiscrete = kind == RobustFormat.Kind.DISCRETE;
    return GraphCandidate.random(
        new RobustCandidates(
            variant.putAll(parameters).build(),
            isDiscrete,
            isDiscrete ? 2 + random.nextInt(2) : 2,
            criterion == Criterion.TWO_STAGE),
        size,
        random);
  }

  @Override
  public int width() {
    return costs + (isTwoStage ? 1 : 0);
  }

  @Override
  public boolean allowsParallelEdges() {
    return true;
  }

  @Override
  public Node document(GraphCandidate graph) {
    return Node.object()
        .putAll(variant)
        .put("vertices", graph.vertices())
        .put("edges", Node.array(graph.edges(), this::write))
        .build();
  }

  private Node write(GraphCandidate.Edge edge) {
    List<Integer> numbers = edge.numbers();
    Node.Builder object = edge.ends();
    if (isDiscrete) {
      object.put("costs", Node.array(numbers.subList(0, costs), cost -> Node.of(cost)));
    } else {
      object.put("low", numbers.get(0)).put("high", numbers.get(0) + numbers.get(1));
    }
    return (isTwoStage ? object.put("first", numbers.get(costs)) : object).build();
  }
}
