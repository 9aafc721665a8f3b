package org.matchproof.moa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.graph.MatchingDual;
import org.matchproof.graph.Matchings;
import org.matchproof.moa.check.Certificates;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.study.Verification;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Json;

class MoaForgeryTest {
  private static final Instance<MoaInstance, Trades> TIGHT =
      Instance.read(new Moa(), Path.of("instances/moa/stability-tight.json"));

  /** The optimum is b1 - s1, and the frontier is (1, 0) and (0.9975, 2.9925). */
  private static final Node HONEST =
      Study.of(TIGHT)
          .with(Agreement.ONE_THREAD.withOption("fairest", "true").withOption("pareto", "true"))
          .certify()
          .toJson();

  private static Verification.Outcome verify(Node result) {
    return Verification.of(TIGHT, result, Budget.unlimited()).outcome();
  }

  @Test
  void theHonestResultPassesWithItsSideQuestionsOnTrust() {
    assertThat(verify(HONEST)).isEqualTo(Verification.Outcome.TRUSTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "solution matching | [['b1', 's2']]",
        "solution matching | [['b1', 's1'], ['b1', 's2']]",
        "solution matching | [['s1', 's2']]",
        "solution organizations | []",
        "solution organizations 0 alone | '1/2'",
        "solution organizations 0 profit | '2'",
        "solution organizations 1 gain | '1'",
        "solution organizations 1 name | 'O1'",
        "solution unconstrained | '1'",
        "solution priceOfStability | '1'",
        "solution fairest leastGain | '1'",
        "solution pareto points | []",
        "solution pareto points 1 profits | ['1', '3']",
        "solution pareto points 1 | {'profits': ['0', '0'], 'matching': []}",
        "solution pareto points 0 | {'profits': ['799/400', '1197/400'], 'matching': [['b1', 's1'],"
            + " ['b1', 's2']]}",
        "bounds 0 value | '3'",
        "bounds 1 value | '1/2'",
        "bounds 1 certificate organizationPrices | ['0', '0']",
        "bounds 1 certificate organizationPrices | ['5000', '0']"
      })
  void verifyRefutesAForgedResult(String place, String value) {
    Object[] path =
        Stream.of(place.split(" ", -1))
            .map(key -> Character.isDigit(key.charAt(0)) ? (Object) Integer.valueOf(key) : key)
            .toArray();
    assertThat(verify(Json.forge(HONEST, Json.of(value), path)))
        .isEqualTo(Verification.Outcome.REFUTED);
  }

  /** The duals fit the priced weights, so only the prices themselves give the forgery away. */
  @Test
  void pricesMustBeOneForEachOrganizationAndNotNegative() {
    MoaInstance market = TIGHT.data();
    Budget budget = Budget.unlimited();
    for (List<Rational> prices :
        List.of(List.of(Rational.ZERO, Rational.of(-2)), Collections.nCopies(3, Rational.ONE))) {
      MatchingDual duals =
          Matchings.heaviest(market.graph(), Certificates.pricedWeights(market, prices), budget)
              .dual();
      Node forged = Certificates.lagrangian(market, prices, duals);
      assertThatThrownBy(() -> new Moa().checkBound(market, forged, budget))
          .isInstanceOf(Refuted.class)
          .hasMessageContaining("price");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "auto, cp-sat",
    "branch-and-cut, cp-sat",
    "degree-two, cp-sat",
    "ilp, cp-sat",
    "ilp, scip"
  })
  void aLossOfOnePartInATrillionIsRefused(String method, String solver) {
    Rational own = Rational.of(1_000_000_000_000L);
    Instance<MoaInstance, Trades> instance =
        Instance.of(
            new Moa(),
            MoaInstance.of(
                TIGHT.data().clients(),
                TIGHT.data().graph(),
                List.of(own, own.subtract(Rational.ONE).multiply(2))));
    assertThatThrownBy(() -> new Moa().evaluate(instance.data(), Trades.of(1), Budget.unlimited()))
        .isInstanceOf(Refuted.class)
        .hasMessageContaining("\"O1\"");
    Agreement.assertSolves(
        instance,
        Agreement.ONE_THREAD.withMethod(method).withSolver(solver),
        Optional.of(own),
        solver.equals("scip"));
  }
}
