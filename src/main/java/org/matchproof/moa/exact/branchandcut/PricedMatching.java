package org.matchproof.moa.exact.branchandcut;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Matching;
import org.matchproof.graph.MatchingDual;
import org.matchproof.graph.Matchings;
import org.matchproof.moa.Trades;
import org.matchproof.moa.check.MarketProgram;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Combination;
import org.matchproof.search.NamedRow;
import org.matchproof.search.NodeBound;
import org.matchproof.search.Reason;

/**
 * The exact Lagrangian bound of a box: some rows are priced into the weights, and Edmonds' duals of
 * a heaviest matching give the multipliers of the clients' rows and of odd sets.
 */
final class PricedMatching {
  private final Trades trades;
  private final NodeBound bound;

  PricedMatching(MarketProgram program, Box box, Reason.Multipliers prices, Budget budget) {
    Graph graph = program.market().graph();
    int[] edges =
        IntStream.range(0, graph.edgeCount()).filter(edge -> box.upper(edge) > 0).toArray();
    Combination priced = prices.combine(program, box);
    // A client that must be matched adds more to its edges than all the rest can weigh.
    BigInteger bonus =
        Arrays.stream(edges)
            .mapToObj(edge -> priced.reduced(edge).abs())
            .reduce(BigInteger.ONE, BigInteger::add);
    IntFunction<BigInteger> extra =
        client -> box.upper(program.unmatched(client)) == 0 ? bonus : BigInteger.ZERO;
    List<Rational> weights =
        Arrays.stream(edges)
            .mapToObj(
                edge ->
                    Rational.of(
                        extra
                            .apply(graph.u(edge))
                            .add(extra.apply(graph.v(edge)))
                            .subtract(priced.reduced(edge))))
            .toList();
    Matching matching = Matchings.heaviest(graph.withEdges(edges), weights, budget);
    trades = Trades.of(Arrays.stream(matching.edges()).map(edge -> edges[edge]).toArray());

    // Duals are halves, so all multipliers are doubled.
    MatchingDual dual = matching.dual();
    List<NamedRow> rows = new ArrayList<>(prices.rows());
    List<BigInteger> values =
        new ArrayList<>(prices.values().stream().map(value -> value.shiftLeft(1)).toList());
    for (int client = 0; client < graph.vertexCount(); client++) {
      rows.add(NamedRow.own(program, client));
      values.add(
          extra.apply(client).shiftLeft(1).subtract(dual.prices().get(client).multiply(2).ceil()));
    }
    for (MatchingDual.OddSet set : dual.oddSets()) {
      rows.add(
          NamedRow.built(program, Node.array(set.vertices(), client -> Node.of((long) client))));
      values.add(set.charge().multiply(2).ceil());
    }
    bound = NodeBound.exact(program, box, new Reason.Multipliers(rows, values, prices.shift() + 1));
  }

  /** Prices one organization's profit so high that a step of it outweighs the whole objective. */
  static PricedMatching favouring(
      int organization, MarketProgram program, Box box, BigInteger cutoff, Budget budget) {
    BigInteger price =
        BigInteger.ONE.shiftLeft(program.objective().bits() + Integer.SIZE).add(cutoff.abs());
    NamedRow row = NamedRow.own(program, program.profitRow(organization));
    return new PricedMatching(
        program, box, new Reason.Multipliers(List.of(row), List.of(price), 0), budget);
  }

  Trades trades() {
    return trades;
  }

  NodeBound bound() {
    return bound;
  }
}
