package org.matchproof.robust.approx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.robust.Attack;
import org.matchproof.robust.CertificateWriter;
import org.matchproof.robust.Costs;
import org.matchproof.robust.Ranges;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.WorkingCosts;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.exact.adversary.Adversary;
import org.matchproof.robust.exact.adversary.BlockerSearch;
import org.matchproof.robust.exact.adversary.Scrutiny;

/** No solution does better in its worst case than in one scenario, or in the mean of several. */
public final class ScenarioBound implements Bound<RobustInstance> {
  private static final int EXCHANGES = 8;
  private static final int GLANCE = 10;

  @Override
  public String name() {
    return "scenario";
  }

  @Override
  public String summary() {
    return "the optimum against one scenario or the mean of a few, with a certificate";
  }

  @Override
  public Set<String> certificateKinds() {
    return Set.of("scenarios");
  }

  @Override
  public ProvenBound prove(
      Definition<RobustInstance, ?> problem, RobustInstance instance, Context context) {
    return ProvenBound.certified(
        problem, instance, certificate(instance, context), context.budget());
  }

  public static Node certificate(RobustInstance instance, Context context) {
    return CertificateWriter.mean(instance, attacks(instance, context), context.budget());
  }

  private static List<Attack> attacks(RobustInstance instance, Context context) {
    Costs costs = instance.costs();
    Budget budget = context.budget();
    if (instance.isDiscrete()) {
      List<Attack> all =
          IntStream.range(0, costs.listed().size())
              .mapToObj(
                  k ->
                      new Attack(
                          new Scenario.Listed(k),
                          instance.isRegret() ? costs.optimum(k, budget).edges() : List.of()))
              .toList();
      return instance.isTwoStage()
          ? List.of(
              all.stream()
                  .map(
                      attack ->
                          Map.entry(
                              attack,
                              new WorkingCosts(
                                      instance.graph(), costs.orFirst(costs.in(attack.scenario())))
                                  .cheapest(budget)
                                  .cost()))
                  .max(Map.Entry.comparingByValue())
                  .orElseThrow()
                  .getKey())
          : all;
    }
    if (costs.budget() < instance.graph().edgeCount()) {
      return instance.isRegret()
          ? exchanges(instance, context)
          : List.of(blocking(instance, context));
    }
    if (!instance.isRegret()) {
      return List.of(new Attack(Scenario.Deviating.allBut(instance.graph(), List.of()), List.of()));
    }
    // Together the midpoint matching and its rival prove at least half of the midpoint's regret.
    RobustSolution midpoint = OneScenario.MIDPOINT.run(instance, context);
    return Stream.of(
            midpoint.edges(),
            new Adversary(instance, midpoint).worst(Scrutiny.full(budget)).reply())
        .map(rival -> new Attack(Scenario.Deviating.allBut(instance.graph(), rival), rival))
        .toList();
  }

  /**
   * One scenario proves no regret, so the adversary answers in turn the best matching against its
   * moves so far.
   */
  private static List<Attack> exchanges(RobustInstance instance, Context context) {
    List<Attack> attacks = new ArrayList<>();
    RobustSolution matching = OneScenario.NOMINAL.run(instance, context);
    while (attacks.size() < EXCHANGES) {
      WorstCase worst =
          new Adversary(instance, matching)
              .worst(new Scrutiny(context.budget(), GLANCE, Optional.empty()));
      attacks.add(new Attack(worst.scenario(), worst.reply()));
      matching =
          CertainCosts.solve(
              instance,
              instance.costs().total(attacks.stream().map(Attack::scenario).toList()),
              context.budget());
    }
    return attacks;
  }

  /** Returns deviations that make the cheapest matching dear. */
  private static Attack blocking(RobustInstance instance, Context context) {
    Costs costs = instance.costs();
    Ranges ranges =
        new Ranges(
            instance.graph(),
            costs.orFirst(costs.low()),
            costs.orFirst(costs.high()),
            costs.budget());
    WorstCase worst =
        BlockerSearch.worst(ranges, Scrutiny.brief(instance.graph(), context.budget()))
            .orElseThrow();
    context.budget().check();
    return new Attack(worst.scenario(), worst.reply());
  }
}
