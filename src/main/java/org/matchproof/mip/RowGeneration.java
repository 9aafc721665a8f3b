package org.matchproof.mip;

import java.util.Optional;
import java.util.function.Consumer;
import org.matchproof.core.Budget;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Program;
import org.matchproof.core.solving.Search;

/**
 * The loop behind every integer program here: solve a relaxation, learn from its candidate, add the
 * rows that it breaks, and solve again. A complete model is the case that needs no rows.
 *
 * @param <S> the problem's solutions
 */
public interface RowGeneration<S> {
  /** The model so far. Its optimum must bound the instance's, in the instance's own units. */
  Model model();

  /** Returns a solution as a point of the model, for a warm start. */
  Assignment encode(S solution);

  /** Returns a feasible solution made from a candidate, if one can be. Called from any thread. */
  Optional<S> decode(Assignment candidate);

  /**
   * Adds rows, or columns, that show a finished solve's candidate to be infeasible or overrated.
   */
  default void separate(Assignment candidate) {}

  /**
   * Runs until the search is settled, or until a finished solve yields no new row. A gap that is
   * left then is the solver's tolerance.
   *
   * @param preferred the solver to use unless the settings name one
   */
  default void solve(Search<?, S> search, Solver preferred) {
    Solver solver = preferred.unlessSet(search.settings());
    Consumer<Answer> report =
        answer -> {
          // A stopped solve's candidate is still worth valuing, a moment past the limit.
          answer
              .candidate()
              .flatMap(this::decode)
              .ifPresent(
                  search.within(Budget.ofSeconds(search.budget().secondsLeft() + 0.25))::offer);
          answer.bound().ifPresent(bound -> search.prove(bound, answer.evidence()));
        };
    int rows = -1;
    while (!search.isSettled() && model().rowCount() > rows) {
      rows = model().rowCount();
      search.best().map(this::encode).ifPresent(model()::warmStart);
      Answer answer = solver.solve(model(), search.context(), report);
      report.accept(answer);
      if (answer.end() == Answer.End.INFEASIBLE) {
        throw new IllegalStateException("the integer program of a feasible instance is infeasible");
      }
      if (answer.end() == Answer.End.STOPPED) {
        throw new Stopped(
            search
                .budget()
                .stop()
                .orElse(search.budget().secondsLeft() < 1 ? Stop.TIME_LIMIT : Stop.WORK_LIMIT));
      }
      if (!search.isSettled()) {
        answer.candidate().ifPresent(this::separate);
      }
    }
  }

  /** Generates rows until the model's optimum is the instance's, and returns it for export. */
  default Program export(Search<?, S> search, Solver preferred, String title) {
    Optional<String> caveat = Optional.empty();
    try {
      solve(search, preferred);
    } catch (Stopped stopped) {
      if (stopped.reason() != Stop.PROVEN) {
        caveat =
            Optional.of(
                "row generation was cut short ("
                    + stopped.getMessage()
                    + "), so this program's optimum is only a bound");
      }
    }
    return model().export(title, caveat);
  }
}
