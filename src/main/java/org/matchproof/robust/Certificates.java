package org.matchproof.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.text.Words;
import org.matchproof.graph.Matching;
import org.matchproof.graph.MatchingDual;
import org.matchproof.graph.Matchings;
import org.matchproof.graph.TutteSet;

/**
 * Writes and checks the certificates. Their duals count in the whole units of {@link Costs}, and
 * belong to the negated costs.
 */
@Internal
public final class Certificates {
  private Certificates() {}

  /** A scenario with, for regret, the perfect matching that solutions are compared to in it. */
  public record Attack(Scenario scenario, List<Integer> rival) {}

  /**
   * Returns the certificate that a solution's worst case is no better than its mean over these
   * attacks. For two stages there must be exactly one.
   */
  public static Node mean(RobustInstance instance, List<Attack> attacks, Budget budget) {
    MatchingDual dual =
        Matchings.cheapestPerfect(instance.graph(), total(instance, attacks), budget)
            .orElseThrow()
            .dual();
    return Node.object()
        .put("kind", "scenarios")
        .put(
            "scenarios",
            Node.array(
                attacks,
                attack -> {
                  Node scenario = RobustFormat.writeScenario(instance, attack.scenario());
                  return instance.isRegret()
                      ? scenario.with("rival", RobustFormat.writeEdges(instance, attack.rival()))
                      : scenario;
                }))
        .put("dual", dual.write(instance.network().names()))
        .build();
  }

  /**
   * Returns the certificate for budgeted min-max from the cheapest matchings beyond some
   * thresholds.
   */
  public static Node thresholds(RobustInstance instance, NavigableMap<Rational, Matching> solved) {
    return Node.object()
        .put("kind", "thresholds")
        .put(
            "thresholds",
            Node.array(
                solved.entrySet(),
                entry ->
                    Node.object()
                        .put("threshold", entry.getKey())
                        .put("dual", entry.getValue().dual().write(instance.network().names()))
                        .build()))
        .build();
  }

  static Rational check(RobustInstance instance, Node certificate, Budget budget) {
    String kind = certificate.get("kind").text();
    return instance.value(
        switch (kind) {
          case "scenarios" -> checkMean(instance, certificate);
          case "thresholds" ->
              checkThresholds(instance, certificate.get("thresholds").items(), budget);
          default -> throw new Refuted("no certificate is of the kind " + Words.quote(kind));
        });
  }

  private static Rational checkMean(RobustInstance instance, Node certificate) {
    List<Attack> attacks =
        certificate
            .get("scenarios")
            .map(
                entry ->
                    new Attack(
                        RobustFormat.readScenario(instance, entry),
                        instance.isRegret()
                            ? RobustFormat.readEdges(instance, entry.get("rival"))
                            : List.of()));
    Refuted.unless(!attacks.isEmpty(), "the certificate has no scenario");
    Refuted.unless(
        !instance.isTwoStage() || attacks.size() == 1,
        "a completion adapts to each scenario, so their mean proves nothing");
    Rational sum = leastCost(instance, total(instance, attacks), certificate.get("dual"));
    if (!instance.isRegret()) {
      return sum.divide(attacks.size());
    }
    for (Attack attack : attacks) {
      RobustFormat.checkPerfect(instance, attack.rival(), "a rival");
      sum = sum.subtract(Costs.sum(instance.costs().in(attack.scenario()), attack.rival()));
    }
    return sum.divide(attacks.size()).max(Rational.ZERO);
  }

  private static List<Rational> total(RobustInstance instance, List<Attack> attacks) {
    return instance
        .costs()
        .orFirst(instance.costs().total(attacks.stream().map(Attack::scenario).toList()));
  }

  /**
   * The optimum is the least, over thresholds t, of budget * t plus the cheapest matching beyond t.
   * That matching gets no dearer as t grows, so one dual serves all thresholds since the last.
   */
  private static Rational checkThresholds(
      RobustInstance instance, List<Node> entries, Budget budget) {
    Refuted.unless(
        instance.criterion() == Criterion.MIN_MAX && !instance.isDiscrete(),
        "thresholds bound only min-max over ranges");
    List<Rational> needed = instance.costs().thresholds();
    List<Rational> bounds = new ArrayList<>();
    int next = 0;
    for (Node entry : entries) {
      budget.check();
      Rational threshold = entry.get("threshold").rational();
      int position = Collections.binarySearch(needed, threshold);
      Refuted.unless(position >= next, "the thresholds are not deviations in rising order");
      bounds.add(
          needed
              .get(next)
              .multiply(instance.costs().budget())
              .add(leastCost(instance, instance.costs().beyond(threshold), entry.get("dual"))));
      next = position + 1;
    }
    Refuted.unless(next == needed.size(), "the thresholds stop short of the largest deviation");
    return Collections.min(bounds);
  }

  private static Rational leastCost(RobustInstance instance, List<Rational> costs, Node dual) {
    return MatchingDual.read(dual, instance.network().names())
        .checkPerfectBound(instance.graph(), costs.stream().map(Rational::negate).toList())
        .negate();
  }

  static Node infeasible(RobustInstance instance, TutteSet tutte) {
    Names names = instance.network().names();
    List<int[]> odd = tutte.oddComponents(instance.graph());
    List<String> shown =
        tutte.vertices().stream().limit(12).map(v -> Words.quote(names.get(v))).toList();
    String statement =
        shown.isEmpty()
            ? "the component of "
                + Words.quote(names.get(odd.get(0)[0]))
                + " has an odd number of vertices"
            : "removing "
                + Words.count(tutte.vertices().size(), "vertex", "vertices")
                + " ("
                + String.join(", ", shown)
                + (shown.size() < tutte.vertices().size() ? ", ..." : "")
                + ") leaves "
                + Words.count(odd.size(), "odd component");
    return Node.object()
        .put("kind", "tutte-set")
        .put("statement", "there is no perfect matching: " + statement)
        .put("vertices", Node.array(tutte.vertices(), v -> Node.of(names.get(v))))
        .build();
  }

  static void checkInfeasible(RobustInstance instance, Node certificate) {
    new TutteSet(
            Arrays.stream(
                    instance.network().names().positions(certificate.get("vertices"), "vertex"))
                .distinct()
                .boxed()
                .toList())
        .check(instance.graph());
  }
}
