package org.matchproof.moa.check;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.checking.Exhaustive;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;

/** The solutions of a tiny market, for a proof by exhaustion. */
public final class EveryMatching {
  private static final int MOST_EDGES = 16;

  private EveryMatching() {}

  /** Returns every set of edges, of which the evaluator refutes those that are no matching. */
  public static Optional<Stream<Trades>> of(MoaInstance market) {
    int edges = market.graph().edgeCount();
    if (edges > MOST_EDGES) {
      return Optional.empty();
    }
    // With floors that are too high, the evaluator would pass over acceptable matchings.
    market.standAlone(Budget.unlimited()).audit();
    return Optional.of(
        Exhaustive.tuples(edges, 2)
            .map(
                taken ->
                    Trades.of(IntStream.range(0, edges).filter(e -> taken[e] == 1).toArray())));
  }
}
