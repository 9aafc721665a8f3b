package org.matchproof.teamorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Status;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.ProblemContract;

class TeamOrderTest extends ProblemContract {
  @Override
  protected Problem<?, ?> problem() {
    return new TeamOrder();
  }

  @Override
  protected List<String> exportedCases() {
    return List.of("team-order-example-3", "team-order-4", "team-order-13", "team-order-31");
  }

  /** The program has real variables, which CP-SAT does not take. */
  @Override
  protected List<String> solvers(Case example) {
    return List.of("scip");
  }

  @Property(seed = "1", tries = 150)
  void everyMethodBoundAndGuaranteeAgreesWithTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    Contests.Kind kind = Contests.Kind.pick(random);
    var data =
        Contests.draw(1 + random.nextInt(kind == Contests.Kind.UNDERFLOWING ? 3 : 5), kind, random);
    var instance = Instance.of(new TeamOrder(), data);
    Optional<Rational> optimum = Optional.of(Contests.optimum(data));
    for (String method : Agreement.methods(instance)) {
      if (!method.equals("ilp")) {
        Agreement.assertSolves(instance, Agreement.ONE_THREAD.withMethod(method), optimum, false);
      }
    }
    Result certified = Agreement.assertCertifies(instance, optimum);
    assertThat(certified.bounds()).allMatch(bound -> bound.value().isPresent());
    assertThat(certified.algorithms()).allMatch(entry -> entry.value().isPresent());
  }

  @Property(seed = "2", tries = 40)
  void theIntegerProgramAgreesWithTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    var data = Contests.draw(2 + random.nextInt(3), Contests.Kind.pick(random), random);
    var instance = Instance.of(new TeamOrder(), data);
    Result result = Study.of(instance).with(Agreement.ONE_THREAD.withMethod("ilp")).solve();
    Agreement.assertHonest(instance, result, Optional.of(Contests.optimum(data)));
    assertThat(result.optimum().orElseThrow())
        .matches(range -> range.high().subtract(range.low()).isBelow(Rational.of(1, 10_000)));
  }

  @ParameterizedTest
  @CsvSource({"example-1, 243/250, 1", "example-2, 0, 1/16", "refutes-theorem-4-2, 1/2, 9/16"})
  void theMostExpectedWinsMissTheOptimumOfAnExample(String name, String diagonal, String optimum) {
    var instance = Instance.read(new TeamOrder(), Path.of("instances/team-order", name + ".json"));
    TeamOrderInstance data = instance.data();
    LineUp inOrder = LineUp.of(IntStream.range(0, data.matchCount()).toArray());
    assertThat(Rational.sum(data.chances(inOrder)))
        .isEqualTo(Rational.sum(data.chances(LineUps.mostExpectedWins(data, Budget.unlimited()))));
    assertThat(data.value(inOrder, Budget.unlimited())).isEqualTo(Rational.parse(diagonal));
    Agreement.assertCertifies(instance, Optional.of(Rational.parse(optimum)));
  }

  /** These optima come from a program that shares no code with this one. */
  @ParameterizedTest
  @CsvSource({
    "elo-12, 0.438577420",
    "elo-20, 0.537136918",
    "noisy-20, 0.554957570",
    "noisy-24, 0.672471804"
  })
  void provesTheKnownOptimumOfABenchmark(String name, double optimum) {
    Result result =
        Study.of(Instance.read(Path.of("instances/bench", "team-order-" + name + ".json")))
            .with(Agreement.ONE_THREAD)
            .solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value().orElseThrow().doubleValue())
        .isCloseTo(optimum, org.assertj.core.data.Offset.offset(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.5", "400, 10/11", "-400, 1/11", "100, 0.640065", "1e9, 1"})
  void aLeadInRatingGivesElosChanceToSixPlaces(String lead, String chance) {
    Rational found = Ratings.chance(Rational.parse(lead));
    assertThat(found.subtract(Rational.parse(chance)).abs()).isLessThan(Rational.of(1, 2_000_000));
    assertThat(found.add(Ratings.chance(Rational.parse(lead).negate()))).isEqualTo(Rational.ONE);
  }
}
