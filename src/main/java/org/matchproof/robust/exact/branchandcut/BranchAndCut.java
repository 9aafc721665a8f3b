package org.matchproof.robust.exact.branchandcut;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.WorkingCosts;
import org.matchproof.robust.check.CompletionProgram;
import org.matchproof.robust.check.MatchingProgram;
import org.matchproof.robust.check.RivalProgram;
import org.matchproof.robust.check.ScenarioProgram;
import org.matchproof.robust.exact.Offers;
import org.matchproof.search.BranchAndBound;
import org.matchproof.search.Tuning;
import org.matchproof.search.linear.ScaledProgram;

/** One tree of linear programs, with odd sets and rivals added where they are violated. */
public final class BranchAndCut implements Method<RobustInstance, RobustSolution> {
  /** How far the cap is above the cost of any useful matching. */
  private static final int HEADROOM = 16;

  /** The work, of some twenty seconds on one core, after which a tree with counts is tried. */
  private static final long AUDITION = 2_000_000_000L;

  @Override
  public String name() {
    return "branch-and-cut";
  }

  @Override
  public String summary() {
    return "own linear programs with safely rounded bounds, for regret and for discrete scenarios";
  }

  @Override
  public Optional<String> obstacle(RobustInstance instance) {
    return instance.isDiscrete() || instance.isRegret()
        ? Optional.empty()
        : Optional.of("needs regret or discrete scenarios");
  }

  @Override
  public boolean proves(RobustInstance instance) {
    return true;
  }

  @Override
  public void solve(Search<RobustInstance, RobustSolution> search) {
    RobustInstance instance = search.instance();
    Budget budget = search.budget();
    Offers offers = new Offers(search);
    offers.warmUp();
    Optional<Rational> dear =
        instance.isDiscrete() && !instance.isTwoStage()
            ? ScenarioRelaxation.dear(instance.costs())
            : Optional.empty();
    if (dear.isEmpty()) {
      tree(offers, dear, Effort.unlimited(budget));
      return;
    }
    // Splits on the number of dear edges slow a small tree down, and lift a large one's bound.
    if (search.attempt(() -> tree(offers, Optional.empty(), new Effort(budget, AUDITION)))) {
      return;
    }
    Optional<Rational> plain = search.bound();
    if (!search.attempt(() -> tree(offers, dear, new Effort(budget, AUDITION / 4)))) {
      tree(
          offers, search.bound().equals(plain) ? Optional.empty() : dear, Effort.unlimited(budget));
    }
  }

  /** Searches one tree, which counts each scenario's edges from a cost on if one is given. */
  static void tree(Offers offers, Optional<Rational> dear, Effort effort) {
    Search<RobustInstance, RobustSolution> search = offers.search();
    RobustInstance instance = search.instance();
    BigInteger cap = cap(instance, offers.value().orElseThrow(), search.budget());
    Node.Builder opening = Derivation.step("tree").put("cap", Node.whole(cap));
    Function<ScaledProgram, RobustRelaxation> relaxations;
    MatchingProgram program;
    if (instance.isTwoStage()) {
      CompletionProgram own = new CompletionProgram(instance, opening.build());
      relaxations = scaled -> new CompletionRelaxation(own, scaled, offers, effort);
      program = own;
    } else if (instance.isDiscrete()) {
      ScenarioProgram own =
          new ScenarioProgram(
              instance,
              opening
                  .put("rivals", ScenarioRelaxation.rivals(instance, search.budget()))
                  .put("dear", dear.map(Node::of))
                  .build());
      relaxations = scaled -> new ScenarioRelaxation(own, scaled, offers, effort);
      program = own;
    } else {
      Rivals rivals = new Rivals(instance, cap, search.budget());
      RivalProgram own =
          new RivalProgram(instance, opening.putAll(Anchor.choose(rivals, offers)).build());
      relaxations =
          scaled ->
              instance.isBudgetBinding()
                  ? new BudgetRelaxation(own, rivals, scaled, offers, effort)
                  : new IntervalRelaxation(own, rivals, scaled, offers, effort);
      program = own;
    }
    ScaledProgram scaled = new ScaledProgram(program);
    new BranchAndBound<>(
            program,
            () -> relaxations.apply(scaled),
            offers.incumbent(opening.build(), program.offset()),
            !instance.isDiscrete()
                ? Tuning.DEFAULT
                : instance.isTwoStage() ? CompletionRelaxation.TUNING : ScenarioRelaxation.TUNING,
            search.settings(),
            effort)
        .run();
  }

  /** A matching with a capped edge is still worse than the known value, against any best rival. */
  private static BigInteger cap(RobustInstance instance, Rational known, Budget budget) {
    Costs costs = instance.costs();
    Interval span = costs.span();
    Rational rival =
        !instance.isRegret()
            ? Rational.ZERO
            : IntStream.range(0, costs.listed().size())
                .mapToObj(k -> costs.optimum(k, budget).cost())
                .max(Comparator.naturalOrder())
                .orElseGet(
                    () -> new WorkingCosts(instance.graph(), costs.high()).cheapest(budget).cost());
    Rational useful = known.add(rival).subtract(span.low().multiply(instance.pairs()));
    return span.high().subtract(span.low()).min(useful.multiply(HEADROOM)).numerator();
  }
}
