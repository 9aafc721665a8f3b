package org.matchproof.core;

import java.util.List;
import java.util.Optional;
import org.matchproof.core.text.Words;

/**
 * The optimal solutions that a result lists.
 *
 * @param isComplete whether there is no other
 * @param limit the most that the run would list
 * @param stop what cut the list short, unless that was its limit
 */
public record Optima(List<Node> solutions, boolean isComplete, int limit, Optional<Stop> stop) {
  /** The limit unless another is asked for. */
  public static final int DEFAULT_LIMIT = 1000;

  public Optima {
    solutions = List.copyOf(solutions);
  }

  static Optima read(Node result) {
    return new Optima(
        result.get("optima").items(),
        result.get("allOptima").bool(),
        result.get("optimaLimit").count(),
        result.find("optimaStop").map(stop -> stop.choice(Stop.class)));
  }

  /** Returns an object of the keys that it has in a result. */
  @Internal
  public Node write() {
    return Node.object()
        .put("optima", Node.array(solutions))
        .put("allOptima", Node.of(isComplete))
        .put("optimaLimit", limit)
        .put("optimaStop", stop.map(Words::label).map(Node::of))
        .build();
  }
}
