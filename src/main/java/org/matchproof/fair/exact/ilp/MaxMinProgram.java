package org.matchproof.fair.exact.ilp;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.matchproof.core.Budget;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.solving.Grid;
import org.matchproof.fair.Goal;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.Valuations;
import org.matchproof.fair.exact.RatioSearch;
import org.matchproof.mip.Answer;
import org.matchproof.mip.Assignment;
import org.matchproof.mip.Linear;
import org.matchproof.mip.Model;
import org.matchproof.mip.Rounding;
import org.matchproof.mip.RowGeneration;
import org.matchproof.mip.Solver;
import org.matchproof.mip.Variable;

/** The integer program for the least ratio: maximise a level that no agent's ratio is below. */
final class MaxMinProgram {
  /** The most values that a whole level takes. */
  private static final long LEVELS = 1L << 40;

  private final RatioSearch search;
  private final LeastRatio ratio;
  private final Model model;
  private final OwnedEdges edges;
  private final Variable level;

  /** The ratio that one unit of the level stands for. */
  private final Grid unit;

  /** A whole level, which CP-SAT needs, rounds the least ratio down if its grid is not exact. */
  MaxMinProgram(RatioSearch search, boolean whole) {
    Valuations valuations = search.instance().valuations();
    this.search = search;
    this.ratio = search.ratio();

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
    boolean counted = whole || search.instance().goal() == Goal.MAX_MIN;
    this.unit = counted ? grid : new Grid(Rational.ONE, true);
    this.model = new Model(Sense.MAX, unit.step());
    this.edges = new OwnedEdges(model, search.instance());
    this.level =
        model.variable(
            "level",
            counted ? Variable.Domain.AMOUNT : Variable.Domain.REAL,
            Rational.ZERO,
            most.divide(unit.step()));
    for (int agent : ratio.agents()) {
      Linear utility = edges.utility(agent, most.multiply(ratio.scale(agent)));
      model.atLeast(utility.plus(unit.step().multiply(ratio.scale(agent)).negate(), level), 0);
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
            search.prove(unit.isExact() ? bound : bound.add(unit.step()), evidence));
    Rational beaten = Rational.ONE.negate();
    while (!search.search().isSettled() && search.value().isAbove(beaten)) {
      beaten = search.value();
      reach(solver, ratio.above(beaten), beaten);
      if (search.value().equals(beaten) && !Rounding.explainsGap(search.search())) {
        // The solver cannot tell the next ratio from this one, so ask for a little more.
        Rational clear = beaten.add(beaten.multiply(Rounding.SIZE));
        reach(solver, clear, clear);
      }
    }
  }

  /**
   * Looks for an allocation that reaches a ratio, and proves a bound if there is none. The demands
   * hang on a switch, so that the model has a known solution by which to check the solver's word.
   */
  private void reach(Solver solver, Rational target, Rational otherwise) {
    Model question = new Model(Sense.MAX);
    OwnedEdges owned = new OwnedEdges(question, search.instance());
    Variable better = question.binary("better");
    for (int agent : ratio.agents()) {
      Rational demand = ratio.demand(agent, target);
      question.atLeast(owned.utility(agent, demand).plus(demand.negate(), better), 0);
    }
    question.objective(Linear.of(better));
    question.warmStart(new Assignment());
    run(
        solver,
        question,
        owned,
        (bound, evidence) -> {
          if (bound.isBelow(Rational.ONE)) {
            search.prove(otherwise, evidence);
          }
        });
  }

  private void run(
      Solver solver, Model program, OwnedEdges owned, BiConsumer<Rational, Evidence> onBound) {
    Consumer<Answer> report =
        answer -> {
          RatioSearch unhurried = new RatioSearch(RowGeneration.unhurried(search.search()), ratio);
          answer.candidate().flatMap(owned::decode).ifPresent(unhurried::offerMatchings);
          answer.bound().ifPresent(bound -> onBound.accept(bound, answer.evidence()));
        };
    if (solver.finish(program, search.search().context(), report).end() == Answer.End.INFEASIBLE) {
      throw new IllegalStateException("the integer program of a feasible instance is infeasible");
    }
  }
}
