package org.matchproof.mip;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Grid;
import org.matchproof.mip.natives.Watchdog;

/**
 * CP-SAT. Rows too wide for 64 bits are rounded outwards, so its bounds hold for the true model.
 */
final class CpSatBackend implements Backend {
  /** No row's sum may pass this. CP-SAT's own limit is 2^62, for sums that it forms of rows too. */
  private static final long WIDEST_SUM = 1L << 58;

  @Override
  public Optional<String> obstacle(Model model) {
    if (model.variables().stream()
        .anyMatch(variable -> variable.domain() == Variable.Domain.REAL)) {
      return Optional.of("takes no continuous variables, which this model has; use --solver scip");
    }
    boolean fits =
        Rational.sum(model.variables().stream().map(Variable::reach).toList())
            .isAtMost(Rational.of(WIDEST_SUM));
    return fits
        ? Optional.empty()
        : Optional.of("takes no variables beyond 58 bits, which this model has; use --solver scip");
  }

  /** A single amount follows from the binaries at once. */
  @Override
  public boolean needsNarrowAmounts(Model model) {
    return model.amounts().count() > 1 || model.widestAmount().isAbove(Rational.of(WIDEST_SUM / 2));
  }

  @Override
  public Answer solve(Model model, Context context, boolean wary, Consumer<Answer> listener) {
    Row sum = Row.free(model.terms());
    ScaledObjective objective = ScaledObjective.of(model, sum, step(sum));
    CpModel translated = translate(model, objective, context.budget());
    CpSolver solver = new CpSolver();
    configure(solver.getParameters(), context, wary);
    Relay relay = new Relay(model, objective, listener);
    CpSolverStatus status =
        Watchdog.guard(context.budget(), solver::stopSearch, () -> solver.solve(translated, relay));
    relay.rethrow();
    CpSolverResponse response = solver.response();
    if (status == CpSolverStatus.MODEL_INVALID) {
      throw new IllegalStateException("CP-SAT rejects the model: " + response.getSolutionInfo());
    }
    if (status == CpSolverStatus.INFEASIBLE || status == CpSolverStatus.UNKNOWN) {
      // Without a solution the response's bound may be an unset 0.
      Answer.End end =
          status == CpSolverStatus.INFEASIBLE ? Answer.End.INFEASIBLE : Answer.End.STOPPED;
      return Answer.empty(end, Evidence.EXACT_SEARCH);
    }
    // The response's doubles are inexact above 2^53; this field is the same bound as an integer.
    Rational bound = objective.bound(Rational.of(-response.getInnerObjectiveLowerBound()));
    return new Answer(
        status == CpSolverStatus.OPTIMAL ? Answer.End.FINISHED : Answer.End.STOPPED,
        Optional.of(read(model, response::getSolution)),
        Optional.of(bound),
        Evidence.EXACT_SEARCH);
  }

  private static void configure(SatParameters.Builder parameters, Context context, boolean wary) {
    parameters
        .setMaxTimeInSeconds(context.budget().secondsLeft())
        .setNumWorkers(context.settings().threads())
        .setRandomSeed(Long.hashCode(context.settings().seed()) & Integer.MAX_VALUE)
        .setMaxMemoryInMb(Runtime.getRuntime().maxMemory() >> 20)
        .setAbsoluteGapLimit(0)
        // Its inclusion presolve gives wrong optima once coefficients near 2^30.
        .setPresolveInclusionWorkLimit(0)
        // Its own signal handler would make a later Ctrl-C abort the JVM.
        .setCatchSigintSignal(false)
        .setLinearizationLevel(2)
        .setCpModelPresolve(!wary);
  }

  private static CpModel translate(Model model, ScaledObjective objective, Budget budget) {
    CpModel translated = new CpModel();
    CpModelProto.Builder proto = translated.getBuilder();
    for (Variable variable : model.variables()) {
      proto
          .addVariablesBuilder()
          .addDomain(whole(variable.low()))
          .addDomain(whole(variable.high()));
    }
    for (Row row : model.rows()) {
      budget.check();
      add(proto, row.inSteps(step(row)));
    }
    // CP-SAT minimises.
    CpObjectiveProto.Builder costs = proto.getObjectiveBuilder().setScalingFactor(1);
    objective
        .terms()
        .forEach((variable, gain) -> costs.addVars(variable.index()).addCoeffs(-whole(gain)));
    model.start().ifPresent(start -> hint(proto, model.variables(), start));
    return translated;
  }

  private static void hint(CpModelProto.Builder proto, List<Variable> variables, Assignment start) {
    for (Variable variable : variables) {
      Rational value = start.get(variable).max(variable.low()).min(variable.high());
      proto
          .getSolutionHintBuilder()
          .addVars(variable.index())
          .addValues(value.floor().longValueExact());
    }
  }

  private static void add(CpModelProto.Builder proto, Row row) {
    Rational beyond = row.reach().add(Rational.ONE);
    long low =
        row.low().orElse(beyond.negate()).max(beyond.negate()).min(beyond).ceil().longValueExact();
    long high = row.high().orElse(beyond).min(beyond).max(beyond.negate()).floor().longValueExact();
    LinearConstraintProto.Builder linear = proto.addConstraintsBuilder().getLinearBuilder();
    if (low > high) {
      linear.addDomain(1).addDomain(1);
    } else {
      row.terms()
          .forEach(
              (variable, coefficient) ->
                  linear.addVars(variable.index()).addCoeffs(whole(coefficient)));
      linear.addDomain(low).addDomain(high);
    }
  }

  private static Rational step(Row row) {
    Rational largest = row.largest().max(row.reach());
    return Grid.of(Grid.divisor(row.terms().values()), largest, WIDEST_SUM).step();
  }

  private static long whole(Rational number) {
    return number.numerator().longValueExact();
  }

  private static Assignment read(Model model, IntToLongFunction values) {
    Assignment assignment = new Assignment();
    for (Variable variable : model.variables()) {
      assignment.set(variable, Rational.of(values.applyAsLong(variable.index())));
    }
    return assignment;
  }

  /** Passes on what the search finds. An exception must not cross into native code, so it waits. */
  private static final class Relay extends CpSolverSolutionCallback {
    private final Model model;
    private final ScaledObjective objective;
    private final Consumer<Answer> listener;
    private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();

    Relay(Model model, ScaledObjective objective, Consumer<Answer> listener) {
      this.model = model;
      this.objective = objective;
      this.listener = listener;
    }

    /** Bounds travel with solutions, because the callback for bounds alone crashes the JVM. */
    @Override
    public void onSolutionCallback() {
      try {
        Optional<Rational> bound =
            Optional.of(bestObjectiveBound())
                .filter(least -> Math.abs(least) < 0x1p52)
                .map(least -> objective.bound(Rational.exactly(-Math.floor(least))));
        listener.accept(
            new Answer(
                Answer.End.STOPPED,
                Optional.of(read(model, this::solutionIntegerValue)),
                bound,
                Evidence.EXACT_SEARCH));
      } catch (Stopped stopped) {
        stopSearch();
      } catch (RuntimeException e) {
        failure.set(e);
        stopSearch();
      }
    }

    void rethrow() {
      RuntimeException thrown = failure.get();
      if (thrown != null) {
        throw thrown;
      }
    }
  }
}
