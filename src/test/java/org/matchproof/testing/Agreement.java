package org.matchproof.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.core.Stop;
import org.matchproof.core.solving.Tool;
import org.matchproof.io.JsonReader;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.study.Verification;

/** Assertions that hold Matchproof to an optimum that is known from elsewhere. */
public final class Agreement {
  public static final Settings ONE_THREAD = Settings.defaults().withThreads(1);

  private Agreement() {}

  /** Asserts that a result tells the truth about the optimum, and that it passes verification. */
  public static void assertHonest(
      Instance<?, ?> instance, Result result, Optional<Rational> optimum) {
    String context = result.method() + " on " + instance.toJson() + " gave " + result;
    if (optimum.isEmpty()) {
      assertThat(result.status()).as(context).isEqualTo(Status.INFEASIBLE);
    } else {
      assertThat(result.optimum())
          .as(context)
          .hasValueSatisfying(
              range -> assertThat(range.contains(optimum.get())).as(context).isTrue());
    }
    Verification verification =
        Verification.of(instance, JsonReader.read(result.toString()), Budget.unlimited());
    assertThat(verification.outcome())
        .as("%s: %s", context, verification.findings())
        .isIn(Verification.Outcome.PROVED, Verification.Outcome.TRUSTED);
  }

  /**
   * Asserts that the method is honest and proves the optimum, unless it may end short of precision.
   */
  public static void assertSolves(
      Instance<?, ?> instance, Settings settings, Optional<Rational> optimum, boolean mayRound) {
    Result result = Study.of(instance).with(settings).solve();
    assertHonest(instance, result, optimum);
    assertThat(result.stop())
        .as("%s on %s", settings.method(), instance.toJson())
        .isIn(Stop.PROVEN, mayRound ? Stop.PRECISION : Stop.PROVEN);
  }

  /**
   * Asserts that certifying proves the optimum, and that every guarantee holds. Returns the result.
   */
  public static Result assertCertifies(Instance<?, ?> instance, Optional<Rational> optimum) {
    Result result = Study.of(instance).with(ONE_THREAD).certify();
    assertHonest(instance, result, optimum);
    assertThat(result.stop()).as("%s", instance.toJson()).isEqualTo(Stop.PROVEN);
    assertThat(result.hasFailedCheck()).as("%s gave %s", instance.toJson(), result).isFalse();
    return result;
  }

  /** Returns the names of the methods that apply to an instance. */
  public static <I, S> List<String> methods(Instance<I, S> instance) {
    return instance.problem().methods().stream()
        .filter(method -> method.obstacle(instance.data()).isEmpty())
        .map(Tool::name)
        .toList();
  }
}
