package org.matchproof.mip;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.InputException;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.text.Words;
import org.matchproof.mip.natives.Jscip;
import org.matchproof.mip.natives.NativeLibraries;

/** The solvers, and the one place through which every model is solved. */
public enum Solver {
  CP_SAT("OR-Tools CP-SAT, in integer arithmetic", bundled(CpSatBackend::new)),
  SCIP("SCIP as bundled with OR-Tools, in floating point", bundled(ScipBackend::new)),
  JSCIPOPT("your own SCIP through JSCIPOpt, in floating point", JscipBackend::new);

  private final String summary;

  @SuppressWarnings("ImmutableEnumChecker") // A constructor reference has no state.
  private final Supplier<Backend> backend;

  Solver(String summary, Supplier<Backend> backend) {
    this.summary = summary;
    this.backend = backend;
  }

  private static Supplier<Backend> bundled(Supplier<Backend> backend) {
    return () -> {
      NativeLibraries.load();
      return backend.get();
    };
  }

  /** Returns the solver with this name, or fails with the choices, or with how to install it. */
  public static Solver named(String name) {
    Solver solver = Words.choose("solver", name, List.of(values()), Words::label);
    Optional<String> remedy = solver.absence();
    if (remedy.isPresent()) {
      throw new InputException("solver " + name + " is not available: " + remedy.get());
    }
    return solver;
  }

  /** Returns what the user has to do before this solver can run, if anything. */
  public Optional<String> absence() {
    try {
      if (this == JSCIPOPT) {
        Jscip.installed();
      }
      return Optional.empty();
    } catch (InputException absent) {
      return Optional.ofNullable(absent.getMessage());
    }
  }

  /** Returns the solver that the settings name, or else this one. */
  public Solver unlessSet(Settings settings) {
    return settings.solver().map(Solver::named).orElse(this);
  }

  /** One line for {@code list}. */
  public String summary() {
    return summary;
  }

  /** Solves a model within the budget, and returns what is known by then. */
  public Answer solve(Model model, Context context) {
    return solve(model, context, answer -> {});
  }

  /**
   * Solves a model to the end, and tells the listener of every candidate and bound, from any
   * thread.
   *
   * @throws Stopped at a limit, which may be the solver's memory
   * @throws InputException if this solver cannot take the model
   */
  public Answer finish(Model model, Context context, Consumer<Answer> listener) {
    Budget budget = context.budget().share(1);
    Answer answer = solve(model, context.with(budget), listener);
    listener.accept(answer);
    if (answer.end() == Answer.End.STOPPED) {
      throw new Stopped(
          budget.stop().orElse(budget.secondsLeft() < 1 ? Stop.TIME_LIMIT : Stop.WORK_LIMIT));
    }
    return answer;
  }

  private Answer solve(Model model, Context context, Consumer<Answer> listener) {
    context.budget().check();
    Backend engine = backend.get();
    Optional<CoarseModel> coarse =
        engine.needsNarrowAmounts(model)
            ? CoarseModel.of(model, context.budget())
            : Optional.empty();
    Model given = coarse.map(CoarseModel::model).orElse(model);
    Optional<String> obstacle = engine.obstacle(given);
    if (obstacle.isPresent()) {
      throw new InputException("solver " + Words.label(this) + " " + obstacle.get());
    }
    UnaryOperator<Answer> refine = answer -> coarse.map(way -> way.refine(answer)).orElse(answer);
    return refine.apply(
        solve(engine, given, context, answer -> listener.accept(refine.apply(answer))));
  }

  /**
   * Never accepts an answer that a known solution contradicts, nor infeasibility from presolving,
   * which has given false ones.
   */
  static Answer solve(Backend engine, Model model, Context context, Consumer<Answer> listener) {
    Optional<Rational> known = model.start().filter(model::admits).map(model::value);
    Predicate<Answer> credible =
        answer -> known.filter(value -> answer.rulesOut(model.sense(), value)).isEmpty();
    Consumer<Answer> filtered =
        interim -> Optional.of(interim).filter(credible).ifPresent(listener);
    for (boolean wary : new boolean[] {false, true}) {
      Answer answer = engine.solve(model, context, wary, filtered);
      if (credible.test(answer) && (wary || answer.end() != Answer.End.INFEASIBLE)) {
        return answer;
      }
    }
    throw new IllegalStateException("the solver twice contradicted a known solution");
  }
}
