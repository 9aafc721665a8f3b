package org.matchproof.robust;

import java.util.List;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Subgraph;

/** A graph in which up to {@code budget} edges rise from their low to their high whole cost. */
@Internal
public record Ranges(Graph graph, List<Rational> low, List<Rational> high, int budget) {
  public static Ranges within(Subgraph part, Costs costs) {
    return new Ranges(
        part.graph(), part.restrict(costs.low()), part.restrict(costs.high()), costs.budget());
  }
}
