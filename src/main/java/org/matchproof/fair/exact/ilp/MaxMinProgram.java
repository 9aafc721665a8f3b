package org.matchproof.fair.exact.ilp;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.matchproof.core.Budget;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Grid;
import org.matchproof.fair.Goal;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.Valuations;
import org.matchproof.fair.exact.RatioSearch;
import org.matchproof.mip.Answer;
import org.matchproof.mip.Assignment;
import org.matchproof.mip.Linear;
import org.matchproof.mip.Model;
import org.matchproof.mip.Solver;
import org.matchproof.mip.Variable;

/** The integer program for the least ratio: maximise a level that no agent's ratio is below. */
final class MaxMinProgram {
  /** The most values that a whole level takes. */
  private static final long LEVELS = 1L << 40;

  private final RatioSearch search;
  private final LeastRatio ratio;
  private final Model model = new Model(Sense.MAX);
  private final OwnedEdges edges;
  private final Variable level;
  private final boolean whole;

  /** The ratio that one unit of the level stands for. */
  private final Grid unit;

  /** A whole level, which CP-SAT needs, rounds the least ratio down if its grid is not exact. */
  MaxMinProgram(RatioSearch search, boolean whole) {
    Valuations valuations = search.instance().valuations();
    this.search = search;
    this.ratio = search.ratio();
    this.whole = whole;
    this.edges = new OwnedEdges(model, search.instance());
    Rational most =
        ratio.agents().stream()
            .map(agent -> valuations.of(agent).ofAll(Budget.unlimited()).divide(ratio.scale(agent)))
            .reduce(Rational::min)
            .orElse(Rational.ONE);
    Grid grid =
        Grid.of(
            Grid.divisor(
                ratio.agents().stream()
                    .map(agent -> valuations.of(agent).step().divide(ratio.scale(agent)))
                    .toList()),
            most,
            LEVELS);
    this.unit =
        whole || search.instance().goal() == Goal.MAX_MIN ? grid : new Grid(Rational.ONE, false);
    this.level =
        model.variable(
            "level",
            whole || unit.isExact() ? Variable.Domain.INTEGER : Variable.Domain.REAL,
            Rational.ZERO,
            most.divide(unit.step()));
    for (int agent : ratio.agents()) {
      model.atLeast(
          edges.utility(agent).plus(unit.step().multiply(ratio.scale(agent)).negate(), level), 0);
    }
    model.objective(new Linear().plus(unit.step(), level));
  }

  Model model() {
    return model;
  }

  /** Where rounding leaves a gap, it goes on to ask whether the incumbent can be beaten at all. */
  void solve(Solver solver) {
    search
        .search()
        .best()
        .ifPresent(
            best ->
                model.warmStart(
                    edges
                        .encode(best)
                        .set(level, Rational.of(search.value().divide(unit.step()).floor()))));
    run(
        solver,
        model,
        edges,
        (bound, evidence) ->
            search.prove(whole && !unit.isExact() ? bound.add(unit.step()) : bound, evidence));
    Rational beaten = Rational.ONE.negate();
    while (!search.search().isSettled() && search.value().isAbove(beaten)) {
      beaten = search.value();
      beat(solver, beaten);
    }
  }

  /**
   * The demands hang on a switch, so that the model has a known solution by which to check the
   * solver's word.
   */
  private void beat(Solver solver, Rational incumbent) {
    Model question = new Model(Sense.MAX);
    OwnedEdges owned = new OwnedEdges(question, search.instance());
    Variable better = question.binary("better");
    Rational next = ratio.above(incumbent);
    ratio
        .agents()
        .forEach(
            agent ->
                question.atLeast(
                    owned.utility(agent).plus(ratio.demand(agent, next).negate(), better), 0));
    question.objective(Linear.of(better));
    question.warmStart(new Assignment());
    run(
        solver,
        question,
        owned,
        (bound, evidence) -> {
          if (bound.isBelow(Rational.ONE)) {
            search.prove(incumbent, evidence);
          }
        });
  }

  private void run(
      Solver solver, Model program, OwnedEdges owned, BiConsumer<Rational, Evidence> onBound) {
    Consumer<Answer> report =
        answer -> {
          // A stopped solve's candidate is still worth valuing, a moment past the limit.
          RatioSearch unhurried =
              new RatioSearch(
                  search.search().within(Budget.ofSeconds(search.budget().secondsLeft() + 0.25)),
                  ratio);
          answer.candidate().flatMap(owned::decode).ifPresent(unhurried::offerMatchings);
          answer.bound().ifPresent(bound -> onBound.accept(bound, answer.evidence()));
        };
    Answer answer = solver.solve(program, search.search().context(), report);
    report.accept(answer);
    if (answer.end() == Answer.End.INFEASIBLE) {
      throw new IllegalStateException("the integer program of a feasible instance is infeasible");
    }
    if (answer.end() == Answer.End.STOPPED) {
      throw new Stopped(search.budget().stop().orElse(Stop.TIME_LIMIT));
    }
  }
}
