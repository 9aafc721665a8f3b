package org.matchproof.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Table;
import org.matchproof.core.checking.Audit;
import org.matchproof.core.presenting.Explanation;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;

/**
 * What a result tells about its solution: the worst scenario, the reply to it, and the price of
 * robustness.
 */
final class RobustDetails {

  private final RobustInstance instance;
  private final Costs costs;
  private final RobustSolution solution;
  private final RobustEvaluator evaluator;

  /** The solution's and the best cost in the nominal scenario, in whole units. */
  private record Price(Rational own, Rational optimum) {}

  RobustDetails(RobustInstance instance, RobustSolution solution) {
    this.instance = instance;
    this.costs = instance.costs();
    this.solution = solution;
    this.evaluator = new RobustEvaluator(instance, solution);
  }

  Explanation explain(WorstCase found, Budget budget) {
    Price price = price(budget);

    // A search that was cut short may not have met the scenario's best rival.
    WorstCase worst =
        found.isExact() ? found : evaluator.in(found.scenario(), budget).below(found.ceiling());
    Node.Builder details =
        Node.object()
            .put("scenario", RobustFormat.writeScenario(instance, worst.scenario()))
            .put("attained", instance.value(worst.attained()))
            .put("worst", Node.of(worst.isExact()));
    List<Rational> prices = costs.in(worst.scenario());
    List<Table> tables = new ArrayList<>(List.of(summary(worst, price)));
    if (!solution.edges().isEmpty()) {
      tables.add(instance.isTwoStage() ? bought() : table("Matching", solution.edges(), prices));
    }
    if (instance.criterion() != Criterion.MIN_MAX) {
      details.put(replyKey(), RobustFormat.writeEdges(instance, worst.reply()));
      if (!worst.reply().isEmpty()) {
        tables.add(
            table(instance.isRegret() ? "Rival matching" : "Completion", worst.reply(), prices));
      }
    }
    return new Explanation(details.put("nominal", write(price)).build(), tables);
  }

  /** Checks saved details, and holds a scenario that is called the worst against another. */
  void audit(Node saved, Supplier<WorstCase> other, Audit audit) {
    Budget budget = Budget.unlimited();
    if (saved.find("scenario").isPresent()) {
      WorstCase shown =
          evaluator.in(RobustFormat.readScenario(instance, saved.get("scenario")), budget);
      Rational value = instance.value(shown.attained());
      Refuted.unless(
          value.equals(saved.get("attained").rational()),
          "the scenario attains " + value + ", not " + saved.get("attained").text());
      if (instance.criterion() != Criterion.MIN_MAX) {
        auditReply(RobustFormat.readEdges(instance, saved.get(replyKey())), shown);
      }
      audit.proved("the scenario is allowed and attains " + Decimals.of(value));
      Refuted.unless(
          !saved.get("worst").bool() || other.get().attained().isAtMost(shown.attained()),
          "another scenario is worse");
    } else {
      Refuted.unless(
          Stream.of("attained", "worst", "rival", "completion")
              .allMatch(key -> saved.find(key).isEmpty()),
          "the details lack their scenario");
    }
    saved
        .find("nominal")
        .ifPresent(
            nominal -> {
              Node expected = write(price(budget));
              Refuted.unless(
                  expected.keys().stream()
                      .allMatch(
                          key -> expected.get(key).rational().equals(nominal.get(key).rational())),
                  "the nominal figures are " + expected);
              audit.proved(
                  "the price of robustness is " + Decimals.of(expected.get("price").rational()));
            });
  }

  private void auditReply(List<Integer> reply, WorstCase shown) {
    RobustFormat.checkPerfect(
        instance,
        instance.isRegret()
            ? reply
            : Stream.concat(solution.edges().stream(), reply.stream()).toList(),
        instance.isRegret() ? "the rival" : "the completed solution");
    List<Rational> prices = costs.in(shown.scenario());
    Refuted.unless(
        Costs.sum(prices, reply).equals(Costs.sum(prices, shown.reply())),
        "the " + replyKey() + " is not the best in its scenario");
  }

  private String replyKey() {
    return instance.isRegret() ? "rival" : "completion";
  }

  private Price price(Budget budget) {
    List<Rational> nominal = costs.in(costs.nominal());
    return new Price(
        instance.isTwoStage()
            ? evaluator.in(costs.nominal(), budget).attained()
            : Costs.sum(nominal, solution.edges()),
        new WorkingCosts(instance.graph(), costs.orFirst(nominal)).cheapest(budget).cost());
  }

  private Node write(Price price) {
    return Node.object()
        .put("value", costs.original(price.own()))
        .put("optimum", costs.original(price.optimum()))
        .put("price", price.own().subtract(price.optimum()).multiply(costs.step()))
        .build();
  }

  private Table summary(WorstCase worst, Price price) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            worst.isExact() ? "worst scenario" : "worst scenario found",
            describe(worst.scenario())));
    List<Rational> prices = costs.in(worst.scenario());
    if (instance.isTwoStage()) {
      rows.add(
          List.of(
              "first stage",
              show(Costs.sum(costs.first(), solution.edges()))
                  + " for "
                  + Words.count(solution.edges().size(), "edge")));
      rows.add(
          List.of(
              "completion there",
              show(Costs.sum(prices, worst.reply()))
                  + " for "
                  + Words.count(worst.reply().size(), "edge")));
    } else {
      rows.add(
          List.of(
              noun() + " there",
              show(Costs.sum(prices, solution.edges()))
                  + (instance.isRegret()
                      ? ", against the rival's " + show(Costs.sum(prices, worst.reply()))
                      : "")));
    }
    rows.add(
        List.of(
            "nominal " + noun(),
            show(price.own()) + ", against the nominal optimum " + show(price.optimum())));
    Rational loss = price.own().subtract(price.optimum());
    rows.add(
        List.of(
            "price of robustness",
            Decimals.of(loss.multiply(costs.step()))
                + (loss.signum() == 0 || price.optimum().signum() == 0
                    ? ""
                    : " (" + Decimals.percent(loss.divide(price.optimum().abs())) + ")")));
    return new Table("Worst case", List.of(), rows);
  }

  private String describe(Scenario scenario) {
    if (scenario instanceof Scenario.Listed listed) {
      return "number " + (listed.position() + 1) + " of " + costs.listed().size();
    }
    List<Integer> edges = ((Scenario.Deviating) scenario).edges();
    String which =
        edges.isEmpty()
            ? "no edge"
            : edges.size() > 6
                ? edges.size() + " edges"
                : edges.stream().map(instance.network()::label).collect(Collectors.joining(", "));
    return which + " at the " + (instance.hasProfits() ? "low" : "high") + " end";
  }

  private Table bought() {
    return new Table(
        "Bought first",
        List.of("edge", noun()),
        solution.edges().stream()
            .map(edge -> List.of(instance.network().label(edge), show(costs.first().get(edge))))
            .toList());
  }

  private Table table(String title, List<Integer> edges, List<Rational> prices) {
    List<Rational> nominal = costs.in(costs.nominal());
    return new Table(
        title,
        List.of("edge", "nominal", "worst scenario"),
        edges.stream()
            .map(
                edge ->
                    List.of(
                        instance.network().label(edge),
                        show(nominal.get(edge)),
                        show(prices.get(edge))))
            .toList());
  }

  private String noun() {
    return instance.hasProfits() ? "profit" : "cost";
  }

  private String show(Rational units) {
    return Decimals.of(costs.original(units));
  }
}
