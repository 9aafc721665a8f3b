package org.matchproof.mip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Evidence;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Program;
import org.matchproof.core.solving.Search;

/**
 * The loop behind every integer program here: solve a relaxation, learn from its candidate, add the
 * rows that it breaks, and solve again. A complete model is the case that needs no rows.
 *
 * <p>A solver may have had to round, and then leaves a gap although its candidate breaks no row.
 * That candidate has been valued exactly, so it is set aside and the rest is solved, narrowed to
 * what could still be as good. Few choices lie within the rounding, so this soon ends.
 *
 * @param <S> the problem's solutions
 */
public interface RowGeneration<S> {
  /** The most candidates to set aside. */
  int MOST_SET_ASIDE = 300;

  /**
   * Once the gap is of rounding size, an exact solver goes on for about so many decisions in all.
   */
  int TIE_WORK = 4000;

  /** The model so far. Its optimum must bound the instance's, in the instance's own units. */
  Model model();

  /** The binary variables that determine a solution. */
  List<Variable> decisions();

  /** Returns a solution as a point of the model, for a warm start. */
  Assignment encode(S solution);

  /** Returns a feasible solution made from a candidate, if one can be. Called from any thread. */
  Optional<S> decode(Assignment candidate);

  /**
   * Adds rows, or columns, that show a finished solve's candidate to be infeasible or overrated.
   */
  default void separate(Assignment candidate) {}

  /**
   * Runs until the search is settled, or its gap is of rounding size.
   *
   * @param preferred the solver to use unless the settings name one
   * @throws Stopped at a limit, or if too many choices lie within the solver's rounding
   */
  default void solve(Search<?, S> search, Solver preferred) {
    Solver solver = preferred.unlessSet(search.settings());
    List<Assignment> setAside = new ArrayList<>();

    while (!search.isSettled()) {
      Answer answer = solveRest(search, solver, setAside);
      if (search.isSettled()) {
        return;
      }
      Assignment candidate = answer.candidate().orElseThrow();
      int rows = model().rowCount();
      separate(candidate);
      if (model().rowCount() == rows) {
        boolean goesOn =
            answer.evidence() == Evidence.EXACT_SEARCH
                && setAside.size()
                    < Math.min(MOST_SET_ASIDE, 3 + TIE_WORK / (decisions().size() + 1));
        if (!goesOn && Rounding.explainsGap(search)) {
          return;
        }
        boolean valued = decode(candidate).map(search::offer).map(Interval::isPoint).orElse(true);
        if (!valued || setAside.size() == MOST_SET_ASIDE) {
          search.budget().check();
          throw new Stopped(Stop.WORK_LIMIT);
        }
        setAside.add(candidate);
      }
    }
  }

  private Answer solveRest(Search<?, S> search, Solver solver, List<Assignment> setAside) {
    search.best().map(this::encode).ifPresent(model()::warmStart);
    Optional<Rational> known = search.value().filter(value -> !setAside.isEmpty());
    Model rest = known.map(value -> Narrowing.of(model(), value, search.budget())).orElse(model());
    if (known.isPresent()) {
      setAside.forEach(candidate -> rest.exclude(candidate, decisions()));
    }
    Answer answer =
        solver.finish(
            rest,
            search.context(),
            found -> {
              found.candidate().flatMap(this::decode).ifPresent(unhurried(search)::offer);
              found
                  .bound()
                  .map(bound -> known.filter(v -> search.sense().prefers(v, bound)).orElse(bound))
                  .ifPresent(bound -> search.prove(bound, found.evidence()));
            });
    if (answer.end() == Answer.End.INFEASIBLE) {
      if (known.isEmpty()) {
        throw new IllegalStateException("the integer program of a feasible instance is infeasible");
      }
      search.prove(known.get(), answer.evidence());
    }
    return answer;
  }

  /** A stopped solve's candidate is still worth valuing, a moment past the limit. */
  static <I, S> Search<I, S> unhurried(Search<I, S> search) {
    return search.within(Budget.ofSeconds(search.budget().secondsLeft() + 0.25));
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
    return ModelFile.of(model(), title, caveat);
  }
}
