package org.matchproof.moa;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.core.Verdict;
import org.matchproof.moa.approx.TwoOrgScheme;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.ProblemContract;
import org.matchproof.testing.Weights;

class MoaTest extends ProblemContract {
  @Override
  protected Problem<?, ?> problem() {
    return new Moa();
  }

  @Override
  protected List<String> exportedCases() {
    return List.of("moa-approx-tight", "moa-1", "moa-7", "moa-19");
  }

  private static void assertSolves(MoaInstance market, String method, Rational optimum) {
    Agreement.assertSolves(
        Instance.of(new Moa(), market),
        Agreement.ONE_THREAD.withMethod(method),
        Optional.of(optimum),
        false);
  }

  private static Result solve(MoaInstance market, Settings settings) {
    return Study.of(Instance.of(new Moa(), market)).with(settings).solve();
  }

  @Property(seed = "1", tries = 200)
  void searchesGuaranteesAndBoundsAgreeWithTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    MoaInstance market = Markets.random(random.nextInt(14), 1 + random.nextInt(4), random);
    PlainMoa plain = new PlainMoa(market);
    Rational optimum = plain.optimum();
    assertThat(market.standAlone(Budget.unlimited()).profits()).isEqualTo(plain.alone);
    assertSolves(market, "enumerate", optimum);
    assertSolves(market, "branch-and-cut", optimum);
    Result result = Agreement.assertCertifies(Instance.of(new Moa(), market), Optional.of(optimum));
    assertThat(result.algorithms())
        .allMatch(
            entry ->
                entry.verdict()
                    == (entry.name().equals("alone")
                        ? Verdict.NONE
                        : entry.name().equals("two-org-scheme") && plain.alone.size() != 2
                            ? Verdict.SKIPPED
                            : Verdict.HOLDS));
    assertThat(result.bounds().get(0).value()).hasValue(plain.unconstrained());
    assertThat(result.bounds().get(1).value().orElseThrow())
        .isBetween(optimum, plain.unconstrained());
    assertThat(result.solution().orElseThrow().get("priceOfStability").rational())
        .isEqualTo(optimum.signum() == 0 ? Rational.ONE : optimum.divide(plain.unconstrained()))
        .isGreaterThanOrEqualTo(market.stabilityFactor());
  }

  @Property(seed = "2", tries = 80)
  void theIntegerProgramAgreesWithTheDefinition(@ForAll long seed, @ForAll boolean scip) {
    Random random = new Random(seed);
    Weights kind = Weights.pick(random);
    MoaInstance market =
        Markets.random(
            4 + random.nextInt(8), 2 + random.nextInt(3), 6, () -> kind.draw(random), random);
    Agreement.assertSolves(
        Instance.of(new Moa(), market),
        Agreement.ONE_THREAD.withMethod("ilp").withSolver(scip ? "scip" : "cp-sat"),
        Optional.of(new PlainMoa(market).optimum()),
        kind == Weights.BEYOND_64_BITS || (scip && kind == Weights.MIXED_SCALES));
  }

  @Property(seed = "3", tries = 150)
  void zeroOneAgreesWithTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    MoaInstance market =
        Markets.random(
            random.nextInt(14),
            2 + random.nextInt(3),
            6,
            () -> Rational.of(Math.min(1, random.nextInt(4))),
            random);
    assertSolves(market, "zero-one", new PlainMoa(market).optimum());
  }

  @Property(seed = "4", tries = 200)
  void degreeTwoAgreesWithTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    Weights kind = Weights.pick(random);
    MoaInstance market =
        Markets.random(
            random.nextInt(17), 2 + random.nextInt(3), 2, () -> kind.draw(random), random);
    assertSolves(market, "degree-two", new PlainMoa(market).optimum());
  }

  /** These sizes bring deep trees, bans by reduced cost and several cuts into play. */
  @Property(seed = "5", tries = 60)
  void branchAndCutAgreesWithEnumerationOnLargerMarkets(@ForAll long seed) {
    Random random = new Random(seed);
    MoaInstance market = Markets.random(20 + random.nextInt(8), 2 + random.nextInt(7), random);
    assertSolves(
        market,
        "branch-and-cut",
        solve(market, Agreement.ONE_THREAD.withMethod("enumerate")).value().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({"market, 120, 1", "market, 200, 2", "house-swap, 100, 1", "house-swap, 150, 2"})
  void branchAndCutAgreesWithASolverOnTheFamilies(String family, int size, long seed) {
    Instance<?, ?> instance = Families.generate("moa-" + family, size, seed);
    Result solvers =
        Study.of(instance).with(Agreement.ONE_THREAD.withMethod("ilp").withSolver("scip")).solve();
    assertThat(solvers.status()).isEqualTo(Status.OPTIMAL);
    Result result = Agreement.assertCertifies(instance, solvers.value());
    assertThat(result.bounds().get(1).value().orElseThrow())
        .isLessThanOrEqualTo(result.bounds().get(0).value().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "approx-tight, 2, 7.98, 7.98",
    "stability-tight, 1, 1, 3.99",
    "loss-tight, 0.99, 0.99, 1"
  })
  void thePapersTightExamplesHaveItsValues(
      String name, String approx, String optimum, String unconstrained) {
    Result result =
        Agreement.assertCertifies(
            Instance.read(Path.of("instances/moa", name + ".json")),
            Optional.of(Rational.parse(optimum)));
    assertThat(result.algorithms().get(1).value()).hasValue(Rational.parse(approx));
    assertThat(result.bounds().get(0).value()).hasValue(Rational.parse(unconstrained));
  }

  @ParameterizedTest
  @ValueSource(strings = {"estate-agencies", "house-swaps"})
  void theConstraintsBindInTheExamples(String name) {
    var instance = Instance.read(new Moa(), Path.of("instances/moa", name + ".json"));
    PlainMoa plain = new PlainMoa(instance.data());
    Agreement.assertCertifies(instance, Optional.of(plain.optimum()));
    assertThat(plain.optimum()).isStrictlyBetween(Rational.sum(plain.alone), plain.unconstrained());
  }

  @Property(seed = "6", tries = 200)
  void theFairestOptimumHasTheLargestLeastGain(@ForAll long seed) {
    Random random = new Random(seed);
    Weights kind = random.nextBoolean() ? Weights.TIED : Weights.pick(random);
    MoaInstance market =
        Markets.random(
            random.nextInt(14), 2 + random.nextInt(2), 6, () -> kind.draw(random), random);
    PlainMoa plain = new PlainMoa(market);
    Result result = solve(market, Agreement.ONE_THREAD.withOption("fairest", "true"));
    Agreement.assertHonest(Instance.of(new Moa(), market), result, Optional.of(plain.optimum()));
    Node fairest = result.solution().orElseThrow().get("fairest");
    assertThat(fairest.get("leastGain").rational()).isEqualTo(plain.largestLeastGain());
    assertThat(fairest.get("proven").bool()).isTrue();
  }

  @Property(seed = "7", tries = 100)
  void theFrontierIsExactlyTheUndominatedProfits(@ForAll long seed) {
    Random random = new Random(seed);
    MoaInstance market = Markets.random(2 + random.nextInt(12), 2, random);
    PlainMoa plain = new PlainMoa(market);
    Result result = solve(market, Agreement.ONE_THREAD.withOption("pareto", "true"));
    Agreement.assertHonest(Instance.of(new Moa(), market), result, Optional.of(plain.optimum()));
    Node frontier = result.solution().orElseThrow().get("pareto");
    assertThat(frontier.get("points").map(point -> point.get("profits").map(Node::rational)))
        .isEqualTo(plain.frontier());
    assertThat(frontier.get("complete").bool()).isTrue();
  }

  @Property(seed = "8", tries = 80)
  void theSchemeKeepsItsPromiseForAnyEpsilon(@ForAll long seed) {
    Random random = new Random(seed);
    MoaInstance market = Markets.random(2 + random.nextInt(12), 2, random);
    Rational epsilon = Rational.of(1, List.of(2, 5, 20, 100).get(random.nextInt(4)));
    Trades trades =
        new TwoOrgScheme()
            .run(
                market,
                new Context(
                    Agreement.ONE_THREAD.withOption("epsilon", epsilon.toString()),
                    Budget.unlimited()));
    assertThat(new Moa().evaluate(market, trades, Budget.unlimited()).low())
        .isGreaterThanOrEqualTo(
            new PlainMoa(market).optimum().multiply(Rational.ONE.subtract(epsilon)));
  }
}
