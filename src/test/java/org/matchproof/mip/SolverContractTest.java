package org.matchproof.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Evidence;
import org.matchproof.core.InputException;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.Stop;
import org.matchproof.testing.Weights;

/** What every solver must do. */
class SolverContractTest {
  private static final Context CONTEXT = Context.unlimited();

  static Stream<Solver> solvers() {
    return Arrays.stream(Solver.values());
  }

  /** Skips the test where the solver is not installed. A build that is named must work. */
  static Solver installed(Solver solver) {
    assumeTrue(
        solver != Solver.JSCIPOPT || !System.getenv().getOrDefault("JSCIPOPT_HOME", "").isEmpty(),
        "JSCIPOPT_HOME is not set");
    return solver;
  }

  private static Linear dot(List<Variable> x, long... coefficients) {
    Linear sum = new Linear();
    IntStream.range(0, coefficients.length).forEach(i -> sum.plus(coefficients[i], x.get(i)));
    return sum;
  }

  private static Optional<Rational> enumerate(Model model) {
    List<Variable> x = model.variables();
    return IntStream.range(0, 1 << x.size())
        .mapToObj(
            set -> {
              Assignment point = new Assignment();
              x.forEach(variable -> point.set(variable, (set >> variable.index() & 1) == 1));
              return point;
            })
        .filter(model::admits)
        .map(model::value)
        .reduce((a, b) -> model.sense().prefers(a, b) ? a : b);
  }

  /** A market split problem, which no solver finishes, and the feasible start 0. */
  private static Model hard() {
    Model model = new Model(Sense.MAX);
    List<Variable> x = model.binaries(60, i -> "x");
    Random random = new Random(1);
    Linear total = new Linear();
    for (int row = 0; row < 7; row++) {
      long[] sizes = random.longs(x.size(), 0, 100).toArray();
      model.atMost(dot(x, sizes), Arrays.stream(sizes).sum() / 2);
      total.plus(Rational.ONE, dot(x, sizes));
    }
    model.objective(total);
    model.warmStart(new Assignment());
    return model;
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void boundsHoldWhateverTheNumbers(Solver solver) {
    for (int seed = 0; seed < 80; seed++) {
      Random random = new Random(seed * 7919L);
      Weights kind = Weights.pick(random);
      Model model = new Model(random.nextBoolean() ? Sense.MAX : Sense.MIN);
      List<Variable> x = model.binaries(7, i -> "x");
      Supplier<Linear> sum =
          () ->
              x.stream()
                  .reduce(
                      new Linear(),
                      (terms, variable) -> terms.plus(kind.draw(random), variable),
                      (a, b) -> a);
      model.atMost(sum.get(), Rational.sum(kind.draw(3, random)));
      model.atLeast(sum.get(), Rational.sum(kind.draw(2, random)));
      model.objective(sum.get().plus(Rational.of(-5, 3)));
      Answer answer = installed(solver).solve(model, CONTEXT);
      Optional<Rational> optimum = enumerate(model);
      optimum.ifPresent(
          best -> assertThat(model.sense().prefers(best, answer.bound().orElseThrow())).isFalse());
      if (kind == Weights.SMALL
          || kind == Weights.TIED
          || (solver == Solver.CP_SAT && kind != Weights.BEYOND_64_BITS)) {
        assertThat(answer.bound()).isEqualTo(optimum);
        assertThat(answer.candidate().map(model::value)).isEqualTo(optimum);
        assertThat(answer.end())
            .isEqualTo(optimum.isPresent() ? Answer.End.FINISHED : Answer.End.INFEASIBLE);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void largeCoefficientsDoNotMisleadPresolve(Solver solver) {
    Model model = new Model(Sense.MAX);
    List<Variable> x = model.binaries(8, i -> "x");
    model.objective(dot(x, 69, 17, 32, 45, 78, 12, 23, 1));
    model.atLeast(
        dot(x, 427774366, 462621784, 933643667, 0, 989903147, 127974652, 22187887, 1029854766),
        998490067);
    model.atMost(
        dot(x, 1034756657, 636614152, 393069587, 558245605, 587473430, 318576540, 811783480, 0),
        2170259725L);
    model.atMost(
        dot(x, 957141445, 373580141, 0, 816765959, 0, 954857209, 663615967, 96463118), 1931211919);
    assertThat(installed(solver).solve(model, CONTEXT).bound()).contains(Rational.of(180));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void noDefaultGapEndsAKnapsackEarly(Solver solver) {
    for (int seed = 0; seed < 6; seed++) {
      long[] sizes = new Random(seed).longs(12, 20_000, 40_000).toArray();
      Model model = new Model(Sense.MAX);
      List<Variable> x = model.binaries(sizes.length, i -> "x");
      model.atMost(dot(x, sizes), Arrays.stream(sizes).sum() / 2);
      model.objective(dot(x, Arrays.stream(sizes).map(size -> size + 1).toArray()));
      assertThat(installed(solver).solve(model, CONTEXT).candidate().map(model::value))
          .isEqualTo(enumerate(model));
    }
  }

  @Test
  void cpSatsBoundIsExactAboveTwoToThe53() {
    Model model = new Model(Sense.MAX);
    List<Variable> x = model.binaries(3, i -> "x");
    model.atMost(dot(x, 1, 1, 0), 1);
    model.objective(dot(x, (1L << 55) + 1, (1L << 55) + 2, 1));
    assertThat(Solver.CP_SAT.solve(model, CONTEXT).bound()).contains(Rational.of((1L << 55) + 3));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aWideVariableKeepsAUsefulBound(Solver solver) {
    Model model = new Model(Sense.MIN);
    List<Variable> x = model.binaries(2, i -> "x");
    Variable worst =
        model.variable("t", Variable.Domain.AMOUNT, Rational.ZERO, Rational.of(3_000_000_000_000L));
    model.exactly(dot(x, 1, 1), 1);
    model.atMost(dot(x, 1_000_000_000_003L, 1).minus(worst), 0);
    model.atMost(dot(x, 2, 1_000_000_000_001L).minus(worst), 0);
    model.objective(Linear.of(worst));
    assertThat(installed(solver).solve(model, CONTEXT).bound().orElseThrow())
        .isBetween(Rational.of(999_900_000_000L), Rational.of(1_000_000_000_001L));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void theTimeLimitLeavesACandidateAndABound(Solver solver) {
    Model model = hard();
    Answer answer = installed(solver).solve(model, CONTEXT.with(Budget.ofSeconds(1.5)));
    assertThat(answer.end()).isEqualTo(Answer.End.STOPPED);
    assertThat(model.value(answer.candidate().orElseThrow()))
        .isLessThanOrEqualTo(answer.bound().orElseThrow());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void anotherThreadCanInterrupt(Solver solver) {
    Budget budget = Budget.unlimited();
    Model model = hard();
    installed(solver).solve(new Model(Sense.MAX), CONTEXT);
    CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS)
        .execute(() -> budget.end(Stop.INTERRUPTED));
    assertThat(installed(solver).solve(model, CONTEXT.with(budget)).end())
        .isEqualTo(Answer.End.STOPPED);
  }

  @Test
  void infeasibilityIsNeverAcceptedAgainstAKnownSolution() {
    Backend faultyPresolve =
        new Backend() {
          @Override
          public Optional<String> obstacle(Model model) {
            return Optional.empty();
          }

          @Override
          public Answer solve(
              Model model, Context context, boolean wary, Consumer<Answer> listener) {
            return new Answer(
                wary ? Answer.End.FINISHED : Answer.End.INFEASIBLE,
                Optional.empty(),
                Optional.empty(),
                Evidence.EXACT_SEARCH);
          }
        };
    assertThat(Solver.solve(faultyPresolve, hard(), CONTEXT, answer -> {}).end())
        .isEqualTo(Answer.End.FINISHED);
  }

  @Test
  void cpSatRefusesRealVariables() {
    Model model = new Model(Sense.MAX);
    model.objective(
        Linear.of(model.variable("p", Variable.Domain.REAL, Rational.ZERO, Rational.HALF)));
    assertThatThrownBy(() -> Solver.CP_SAT.solve(model, CONTEXT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--solver scip");
  }
}
