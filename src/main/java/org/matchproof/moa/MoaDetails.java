package org.matchproof.moa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Table;
import org.matchproof.core.checking.Audit;
import org.matchproof.core.presenting.Explanation;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Matching;

/** What a result tells about a matching: who gains what, and what the constraints cost. */
final class MoaDetails {
  private final MoaInstance market;
  private final Trades trades;
  private final StandAlone alone;
  private final Matching heaviest;
  private final List<Rational> profits;
  private final List<Rational> gains;

  MoaDetails(MoaInstance market, Trades trades, Budget budget) {
    this.market = market;
    this.trades = trades;
    alone = market.standAlone(budget);
    heaviest = market.heaviest(budget);
    profits = market.profits(trades);
    gains = alone.gains(trades);
  }

  /**
   * Returns the details and their tables.
   *
   * @param fairest if it was asked for, whether no matching this heavy has a larger least gain
   */
  Explanation explain(Optional<Boolean> fairest, Optional<Frontier> frontier) {
    Node details =
        Node.object()
            .put(
                "organizations",
                Node.array(
                    IntStream.range(0, profits.size())
                        .mapToObj(
                            i ->
                                Node.object()
                                    .put("name", market.organizations().get(i))
                                    .put("alone", alone.profits().get(i))
                                    .put("profit", profits.get(i))
                                    .put("gain", gains.get(i))
                                    .build())
                        .toList()))
            .put("unconstrained", heaviest.weight())
            .put("priceOfStability", priceOfStability())
            .put(
                "fairest",
                fairest.map(
                    proven ->
                        Node.object()
                            .put("leastGain", leastGain())
                            .put("proven", Node.of(proven))
                            .build()))
            .put("pareto", frontier.map(points -> points.write(market)))
            .build();
    List<Table> tables = new ArrayList<>(List.of(summary(fairest), accounts(), deals()));
    frontier.ifPresent(points -> tables.add(points.table(market, alone)));
    return new Explanation(details, tables);
  }

  private Table summary(Optional<Boolean> fairest) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("matching", Words.count(trades.edges().size(), "trade")));
    rows.add(List.of("all alone", Decimals.of(Rational.sum(alone.profits()))));
    rows.add(List.of("unconstrained", Decimals.of(heaviest.weight())));
    rows.add(
        List.of(
            "price of stability",
            Decimals.ratio(Interval.point(priceOfStability()))
                + (priceOfStability().equals(Rational.ONE)
                    ? ""
                    : " (value / unconstrained; a lower bound unless the value is optimal)")));
    fairest.ifPresent(
        proven ->
            rows.add(
                List.of(
                    "least gain",
                    Decimals.of(leastGain())
                        + (proven
                            ? " (the largest of any matching this heavy)"
                            : " (not proven the largest: the search was cut short)"))));
    return new Table("", List.of(), rows);
  }

  private Table accounts() {
    boolean relaxed = !market.relax().equals(Rational.ONE);
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < profits.size(); i++) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  market.organizations().get(i),
                  Decimals.of(alone.profits().get(i)),
                  Decimals.of(profits.get(i)),
                  Decimals.of(gains.get(i))));
      if (relaxed) {
        row.add(2, Decimals.of(alone.floors().get(i)));
      }
      rows.add(row);
    }
    return new Table(
        "",
        relaxed
            ? List.of("organization", "alone", "accepts", "profit", "gain")
            : List.of("organization", "alone", "profit", "gain"),
        rows);
  }

  private Table deals() {
    Graph graph = market.graph();
    List<List<String>> rows = new ArrayList<>();
    for (int edge : trades.edges()) {
      int first = market.isBuyer(graph.v(edge)) ? graph.v(edge) : graph.u(edge);
      Client one = market.clients().get(first);
      Client other = market.clients().get(graph.u(edge) + graph.v(edge) - first);
      rows.add(
          List.of(
              one.name(),
              one.organization(),
              other.name(),
              other.organization(),
              Decimals.of(market.weights().get(edge))));
    }
    return new Table(
        "",
        market.hasSides()
            ? List.of("buyer", "of", "seller", "of", "weight")
            : List.of("client", "of", "partner", "of", "weight"),
        rows);
  }

  private Rational priceOfStability() {
    return heaviest.weight().signum() == 0
        ? Rational.ONE
        : market.weight(trades).divide(heaviest.weight());
  }

  private Rational leastGain() {
    return alone.leastGain(trades);
  }

  void audit(Node saved, Audit audit) {
    alone.audit();
    audit.proved("the stand-alone profits are those of heaviest internal matchings");
    saved
        .find("organizations")
        .ifPresent(
            accounts -> {
              auditAccounts(accounts.items());
              audit.proved("each organization's profit and gain are as stated");
            });
    if (saved.find("unconstrained").or(() -> saved.find("priceOfStability")).isPresent()) {
      market.network().checkMatching(heaviest.edges());
      Rational bound = heaviest.dual().checkBound(market.graph(), market.weights());
      Refuted.unless(
          bound.equals(heaviest.weight()) && saved.get("unconstrained").rational().equals(bound),
          "the unconstrained optimum is " + bound);
      Refuted.unless(
          saved.get("priceOfStability").rational().equals(priceOfStability()),
          "the price of stability is not the value over the unconstrained optimum");
      audit.proved("the unconstrained optimum, and the value's share of it, are as stated");
    }
    saved
        .find("fairest")
        .ifPresent(
            fairest -> {
              Refuted.unless(
                  fairest.get("leastGain").rational().equals(leastGain()),
                  "the least gain is " + leastGain());
              if (fairest.get("proven").bool()) {
                audit.trusted("no matching this heavy has a larger least gain");
              }
            });
    saved.find("pareto").ifPresent(frontier -> Frontier.audit(market, frontier, audit));
  }

  private void auditAccounts(List<Node> accounts) {
    Refuted.unless(
        accounts.size() == profits.size(), "the result does not list each organization once");
    for (int i = 0; i < accounts.size(); i++) {
      Node account = accounts.get(i);
      String name = market.organizations().get(i);
      Refuted.unless(
          account.get("name").text().equals(name)
              && account.get("alone").rational().equals(alone.profits().get(i))
              && account.get("profit").rational().equals(profits.get(i))
              && account.get("gain").rational().equals(gains.get(i)),
          "the figures of organization " + Words.quote(name) + " are wrong");
    }
  }
}
