package org.matchproof.fair.exact.branchandbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Search;
import org.matchproof.fair.Fair;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.FairTest;
import org.matchproof.fair.Goal;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.check.Demand;
import org.matchproof.fair.check.Prices;
import org.matchproof.fair.check.TargetProgram;
import org.matchproof.graph.MatchingDual;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Proofs;
import org.matchproof.testing.Weights;

/** Asks each program the two hardest questions directly, so that no other part answers first. */
class TargetSearchTest {
  private static final Settings PROVING = Agreement.ONE_THREAD.withProving(true);

  @Property(seed = "1", tries = 100)
  void reachesTheOptimumAndNothingAbove(@ForAll long seed, @ForAll boolean onEdges) {
    Random random = new Random(seed);
    FairInstance data =
        FairTest.draw(2 + random.nextInt(3), 8 + random.nextInt(3), Weights.pick(random), random)
            .withGoal(Goal.MAX_MIN);
    var instance = Instance.of(new Fair(), data);
    Rational optimum =
        Study.of(instance)
            .with(Agreement.ONE_THREAD.withMethod("enumerate"))
            .solve()
            .value()
            .orElseThrow();
    if (optimum.signum() > 0) {
      assertThat(ask(data, optimum, onEdges)).isInstanceOf(Answer.Met.class);
    }
    Answer above = ask(data, new LeastRatio(data).above(optimum), onEdges);
    var search = new Search<>(new Fair(), data, new Context(PROVING, Budget.unlimited()));
    search.prove(optimum, ((Answer.OutOfReach) above).derivation());
    Proofs.assertProve(instance, Proofs.of(instance, search), Optional.of(optimum));
  }

  /** Without prices, every bundle is within the surplus. */
  private static Answer ask(FairInstance data, Rational target, boolean onEdges) {
    Effort effort = Effort.unlimited(Budget.unlimited());
    List<Demand> demands = Demand.of(data, target);
    MatchingDual none =
        new MatchingDual(
            Collections.nCopies(data.valuations().graph().vertexCount(), Rational.ZERO), List.of());
    Prices free = new Prices(demands, none, new long[demands.size()]);
    TargetProgram program =
        onEdges
            ? TargetProgram.onEdges(data.valuations(), demands)
            : TargetProgram.onBundles(
                demands, free.bundles(Prices.MOST_BUNDLES, effort).orElseThrow());
    return TargetSearch.run(
            program, data.valuations().best().dual(effort.budget()), PROVING, effort)
        .opened(
            onEdges
                ? Derivation.step("edges").put("target", target).build()
                : new BundleSearch(data, PROVING).line(target, free));
  }

  @Test
  void aSearchThatRunsOutOfEffortGivesNoAnswer() {
    FairInstance data = FairTest.draw(3, 12, Weights.SMALL, new Random(1)).withGoal(Goal.MAX_MIN);
    Effort none = new Effort(Budget.unlimited(), 0);
    TargetProgram program = TargetProgram.onEdges(data.valuations(), Demand.of(data, Rational.ONE));
    assertThatThrownBy(
            () ->
                TargetSearch.run(
                    program, data.valuations().best().dual(none.budget()), PROVING, none))
        .isInstanceOf(Stopped.class);
    assertThatThrownBy(() -> new BundleSearch(data, PROVING).decide(Rational.ONE, none))
        .isInstanceOf(Stopped.class);
  }
}
