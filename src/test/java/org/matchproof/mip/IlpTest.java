package org.matchproof.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchproof.core.Progress;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.Settings;
import org.matchproof.core.Stop;
import org.matchproof.io.JsonReader;
import org.matchproof.study.Export;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.OtherSolvers;
import org.matchproof.testing.Proofs;

/** The integer programs of all problems, on our solvers and on others. */
class IlpTest {
  private static final String VARIANTS = "org.matchproof.mip.Awkward#variants";
  private static final Settings ILP = Agreement.ONE_THREAD.withMethod("ilp");

  private static Rational enumerate(Instance<?, ?> instance) {
    return Study.of(instance).with(ILP.withMethod("enumerate")).solve().value().orElseThrow();
  }

  private static List<String> solvers(String variant) {
    return variant.equals("team-order") ? List.of("scip") : List.of("cp-sat", "scip");
  }

  @ParameterizedTest
  @MethodSource(VARIANTS)
  void bothSolversLeaveAtMostARoundingGap(String variant) {
    for (Awkward numbers : List.of(Awkward.WIDE_INTEGERS, Awkward.PROHIBITIVE)) {
      Instance<?, ?> instance = numbers.draw(variant, 1);
      Rational optimum = enumerate(instance);
      for (String solver : solvers(variant)) {
        Result result = Study.of(instance).with(ILP.withSolver(solver)).solve();
        Agreement.assertHonest(instance, result, Optional.of(optimum));
        assertThat(result.stop())
            .isIn(Stop.PROVEN, solver.equals("scip") ? Stop.PRECISION : Stop.PROVEN);
        assertThat(Progress.gap(result.optimum().orElseThrow())).isLessThanOrEqualTo(Rounding.SIZE);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(VARIANTS)
  void theSolverItselfFindsTheLastStep(String variant) {
    for (Awkward numbers : List.of(Awkward.PLAIN, Awkward.FINE_DECIMALS)) {
      Instance<?, ?> instance = numbers.draw(variant, 2);
      Rational optimum = enumerate(instance);
      assertThat(Proofs.pinned(instance, ILP, Proofs.shortOf(instance, optimum)).value())
          .contains(optimum);
    }
  }

  @ParameterizedTest
  @MethodSource(VARIANTS)
  void otherSolversReachTheOptimumOfAnExport(String variant, @TempDir Path folder)
      throws Exception {
    for (Awkward numbers : List.of(Awkward.FINE_DECIMALS, Awkward.WIDE_INTEGERS)) {
      Instance<?, ?> instance = numbers.draw(variant, 3);
      Export export = Study.of(instance).with(ILP).export();
      Sense sense = variant.startsWith("robust") ? Sense.MIN : Sense.MAX;
      OtherSolvers.assertOptimum(export.lp(), export.mps(), sense, enumerate(instance), folder);
    }
  }

  @Test
  void anExportKeepsTheInstancesNumbersAndAContinuousObjective() {
    Instance<?, ?> instance = Awkward.FINE_DECIMALS.draw("robust min-max discrete", 1);
    Export export = Study.of(instance).with(ILP).export();
    Rational cost =
        instance.toJson().get("edges").items().get(0).get("costs").items().get(0).rational();
    assertThat(export.warning()).isEmpty();
    assertThat(export.lp())
        .contains(" " + cost.toDecimal(MathContext.DECIMAL64) + " x0_")
        .containsPattern("\\+ 1 x\\d+_worst");
    assertThat(export.lp().substring(export.lp().indexOf("General"))).doesNotContain("worst");
  }

  @Test
  void numbersThatNoScalingMendsAreWarnedOf() {
    for (Instance<?, ?> instance :
        List.of(
            Awkward.PROHIBITIVE.draw("robust min-max discrete", 1),
            Awkward.WIDE_INTEGERS.draw("moa", 1))) {
      Export export = Study.of(instance).with(ILP).export();
      assertThat(List.of(export.lp(), export.mps()))
          .allMatch(text -> text.contains(export.warning().orElseThrow()));
    }
  }

  @Test
  void aCycleWithWideCostsIsClosed() {
    long[] costs = {
      51706749, 108154911, 5433721, 40184938, 68622131, 133842242, 54349339, 95059283, 63967760,
      112024333, 78300211, 107619097, 67737923, 86430923, 37827635, 56583996, 12727969, 95724050,
      33622391, 105101871
    };
    String edge = "{\"u\": \"%d\", \"v\": \"%d\", \"low\": %d, \"high\": %d}";
    List<String> edges =
        IntStream.range(0, 10)
            .mapToObj(v -> edge.formatted(v, (v + 1) % 10, costs[2 * v], costs[2 * v + 1]))
            .toList();
    String document =
        """
        {"problem": "robust", "criterion": "min-max", "uncertainty": "budgeted", "budget": 1,
         "edges": %s}
        """;
    Agreement.assertSolves(
        Instance.parse(JsonReader.read(document.formatted(edges))),
        ILP.withSolver("cp-sat"),
        Optional.of(Rational.of(281012777)),
        false);
  }
}
