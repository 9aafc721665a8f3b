package org.matchproof.moa;

import java.util.ArrayList;
import java.util.List;
import org.matchproof.core.Internal;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Table;
import org.matchproof.core.checking.Audit;
import org.matchproof.core.text.Decimals;

/**
 * Matchings of a market with two organizations in which neither can earn more unless the other
 * earns less.
 *
 * @param points one for each pair of profits, with the first organization's falling
 * @param isComplete false if the time ran out before the last one was reached
 */
@Internal
public record Frontier(List<Trades> points, boolean isComplete) {
  Node write(MoaInstance market) {
    return Node.object()
        .put("complete", Node.of(isComplete))
        .put(
            "points",
            Node.array(
                points,
                point ->
                    Node.object()
                        .put("profits", Node.array(market.profits(point), Node::of))
                        .put("matching", market.network().writePairs(point.toArray()))
                        .build()))
        .build();
  }

  Table table(MoaInstance market, StandAlone alone) {
    List<List<String>> rows = new ArrayList<>();
    for (Trades point : points) {
      List<Rational> profits = market.profits(point);
      rows.add(
          List.of(
              Decimals.of(profits.get(0)),
              Decimals.of(profits.get(1)),
              Decimals.of(Rational.sum(profits)),
              alone.accepts(point) ? "yes" : "no"));
    }
    return new Table(
        isComplete ? "Pareto frontier" : "Pareto frontier (incomplete: the search was cut short)",
        List.of(
            market.organizations().get(0), market.organizations().get(1), "total", "acceptable"),
        rows);
  }

  static void audit(MoaInstance market, Node saved, Audit audit) {
    Refuted.unless(market.organizations().size() == 2, "a Pareto frontier needs two organizations");
    List<Rational> previous = List.of();
    for (Node point : saved.get("points").items()) {
      int[] edges = market.network().readPairs(point.get("matching"));
      market.network().checkMatching(edges);
      List<Rational> profits = market.profits(Trades.of(edges));
      Refuted.unless(
          point.get("profits").map(Node::rational).equals(profits),
          "a point of the frontier does not have its matching's profits");
      Refuted.unless(
          previous.isEmpty()
              || (profits.get(0).isBelow(previous.get(0))
                  && profits.get(1).isAbove(previous.get(1))),
          "the points of the frontier are out of order, or one beats another");
      previous = profits;
    }
    boolean complete = saved.get("complete").bool();
    Refuted.unless(!complete || !previous.isEmpty(), "a complete frontier has a point");
    audit.proved("each point of the frontier is a matching with the stated profits");
    audit.trusted(
        complete
            ? "the frontier holds exactly the Pareto-optimal profits"
            : "the points of the incomplete frontier are Pareto-optimal");
  }
}
