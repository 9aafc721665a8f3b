package org.matchproof.robust.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.text.Words;
import org.matchproof.graph.TutteSet;
import org.matchproof.robust.Attack;
import org.matchproof.robust.Costs;
import org.matchproof.robust.Criterion;
import org.matchproof.robust.RobustFormat;
import org.matchproof.robust.RobustInstance;

/**
 * Checks the certificates. Their duals count in the whole units of {@link Costs}, and belong to the
 * negated costs.
 */
public final class Certificates {
  private Certificates() {}

  public static Rational check(RobustInstance instance, Node certificate, Budget budget) {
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
    Rational sum =
        Witnesses.leastCost(
            instance,
            instance.graph(),
            Attack.total(instance.costs(), attacks),
            certificate.get("dual"));
    if (!instance.isRegret()) {
      return sum.divide(attacks.size());
    }
    for (Attack attack : attacks) {
      RobustFormat.checkPerfect(instance, attack.rival(), "a rival");
      sum = sum.subtract(Costs.sum(instance.costs().in(attack.scenario()), attack.rival()));
    }
    return sum.divide(attacks.size()).max(Rational.ZERO);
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
              .add(
                  Witnesses.leastCost(
                      instance,
                      instance.graph(),
                      instance.costs().beyond(threshold),
                      entry.get("dual"))));
      next = position + 1;
    }
    Refuted.unless(next == needed.size(), "the thresholds stop short of the largest deviation");
    return Collections.min(bounds);
  }

  public static void checkInfeasible(RobustInstance instance, Node certificate) {
    Refuted.unless(
        certificate.get("kind").text().equals("tutte-set"),
        "only a Tutte set shows that there is no perfect matching");
    new TutteSet(
            Arrays.stream(
                    instance.network().names().positions(certificate.get("vertices"), "vertex"))
                .distinct()
                .boxed()
                .toList())
        .check(instance.graph());
  }
}
