package org.matchproof.teamorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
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

  @Property(seed = "1", tries = 300)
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
}
