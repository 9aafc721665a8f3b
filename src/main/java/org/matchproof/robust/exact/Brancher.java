package org.matchproof.robust.exact;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.simplex.Constraint;
import org.matchproof.simplex.DualSimplex;
import org.matchproof.simplex.LinearProgram;
import org.matchproof.simplex.SafeBound;

/**
 * The work at one node: solve, cut, fix by reduced cost, and split. A node is dropped only on a
 * safe bound, and one whose decisions are all fixed is valued exactly. So numbers too fine for
 * doubles cost time and never the optimum.
 */
final class Brancher {
  private static final double WHOLE = 1e-6;
  private static final int RELIABLE = 2;
  private static final int MOST_TRIALS = 6;
  private static final int TRIAL_PIVOTS = 20;
  private static final int ROOT_ROUNDS = 500;
  private static final int NODE_ROUNDS = 20;
  private static final int ROUNDING_PERIOD = 10;
  private static final double TAIL = 0.1;
  private static final double LOOSE = 0.02;

  private final Formulation formulation;
  private final Budget budget;
  private final PseudoCosts pseudoCosts;
  private final AtomicLong visits = new AtomicLong();

  /** A part of the solutions that is still to be searched. */
  static final class Subproblem {
    private final LinearProgram program;
    private final double bound;

    /**
     * The branching that made it: the decision, or -1 at the root, its new value and its old one.
     */
    private final int decision;

    private final boolean on;
    private final double from;

    private Subproblem(LinearProgram program, double bound, int decision, boolean on, double from) {
      this.program = program;
      this.bound = bound;
      this.decision = decision;
      this.on = on;
      this.from = from;
    }

    double bound() {
      return bound;
    }

    long bytes() {
      return program.bytes();
    }
  }

  Brancher(Formulation formulation, Budget budget) {
    this.formulation = formulation;
    this.budget = budget;
    this.pseudoCosts = new PseudoCosts(formulation.decisions());
  }

  Subproblem root() {
    return new Subproblem(
        new LinearProgram(formulation.columns(), formulation.rows()),
        Double.NEGATIVE_INFINITY,
        -1,
        false,
        0);
  }

  /**
   * Returns the parts of a subproblem that may hold a better solution, the more promising first.
   */
  List<Subproblem> split(Subproblem node) {
    LinearProgram program = node.program;
    if (program.isContradictory() || node.bound > formulation.cutoff()) {
      return List.of();
    }
    boolean atRoot = node.decision < 0;
    long visit = visits.getAndIncrement();
    double bound = node.bound;
    double earlier = Double.NEGATIVE_INFINITY;
    for (int round = 0; ; round++) {
      budget.check();
      DualSimplex simplex = new DualSimplex(program, budget);
      SafeBound safe = simplex.run(formulation.cutoff(), 1000 + 50 * program.rowCount());
      bound = Math.max(bound, safe.value());
      if (bound > formulation.cutoff()) {
        learn(node, bound);
        return List.of();
      }
      if (atRoot && round % 4 == 0) {
        formulation.prove(bound);
      }
      double[] point = simplex.point();
      int[] fractional = fractional(program, point);
      if (fractional.length == 0) {
        formulation.settle(taken(point));
      } else if (atRoot
          ? round % 4 == 0
          : round == 0 && (visit < 100 || visit % ROUNDING_PERIOD == 0)) {
        formulation.round(point);
      }
      double gap = formulation.cutoff() - bound;
      if (gap < 0) {
        learn(node, bound);
        return List.of();
      }
      safe.fix(formulation.cutoff());
      boolean stalls =
          !atRoot && fractional.length > 0 && round % 2 == 0 && bound - earlier < TAIL * gap;
      earlier = round % 2 == 0 ? bound : earlier;
      List<Constraint> cuts =
          stalls || round >= (atRoot ? ROOT_ROUNDS : NODE_ROUNDS)
              ? List.of()
              : formulation.separate(point, atRoot);
      if (!cuts.isEmpty() || program.isCluttered()) {
        program.revise(cuts, simplex.slackCuts(LOOSE * gap));
      }
      if (cuts.isEmpty()) {
        learn(node, bound);

        return branch(program, bound, point, fractional);
      }
    }
  }

  private void learn(Subproblem node, double bound) {
    double gain =
        Math.min(bound, node.bound + 2 * (formulation.cutoff() - node.bound)) - node.bound;
    if (node.decision >= 0 && Double.isFinite(gain) && node.from > WHOLE && node.from < 1 - WHOLE) {
      pseudoCosts.record(node.decision, node.on, node.from, gain);
    }
  }

  private int[] fractional(LinearProgram program, double[] point) {

    return freeDecisions(program).filter(d -> point[d] > WHOLE && point[d] < 1 - WHOLE).toArray();
  }

  private IntStream freeDecisions(LinearProgram program) {
    return program.freeColumns().filter(column -> column < formulation.decisions());
  }

  private BitSet taken(double[] point) {
    BitSet taken = new BitSet();
    for (int decision = 0; decision < formulation.decisions(); decision++) {
      taken.set(decision, point[decision] > 0.5);
    }
    return taken;
  }

  private List<Subproblem> branch(
      LinearProgram program, double bound, double[] point, int[] fractional) {
    int decision = choose(program, bound, point, fractional);
    if (decision < 0) {
      decision = anyFree(program, point);
    }
    if (decision < 0) {
      BitSet taken = new BitSet();
      program
          .forcedColumns()
          .filter(column -> column < formulation.decisions())
          .forEach(taken::set);
      formulation.settle(taken);
      return List.of();
    }
    boolean up = point[decision] > 0.3;
    Subproblem second = child(program.copy(), bound, decision, !up, point[decision]);
    return List.of(child(program, bound, decision, up, point[decision]), second);
  }

  private Subproblem child(
      LinearProgram program, double bound, int decision, boolean on, double from) {
    formulation.decide(program, decision, on);
    return new Subproblem(program, bound, decision, on, from);
  }

  private int anyFree(LinearProgram program, double[] point) {
    return freeDecisions(program).reduce((a, b) -> point[b] > point[a] ? b : a).orElse(-1);
  }

  /** Reliability branching: decisions with too short a record are tried out for a few pivots. */
  private int choose(LinearProgram program, double bound, double[] point, int[] fractional) {
    double[] scores = new double[fractional.length];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = pseudoCosts.score(fractional[i], point[fractional[i]]);
    }
    int best = -1;
    double bestScore = 0;
    for (int looked = 0; looked < Math.min(MOST_TRIALS, scores.length); looked++) {
      int next = 0;
      for (int i = 1; i < scores.length; i++) {
        next = scores[i] > scores[next] ? i : next;
      }
      int decision = fractional[next];
      double score =
          pseudoCosts.observations(decision) >= RELIABLE || !Double.isFinite(bound)
              ? scores[next]
              : PseudoCosts.score(
                  trial(program, bound, decision, false, point[decision]),
                  trial(program, bound, decision, true, point[decision]));
      scores[next] = -1;
      if (score > bestScore) {
        bestScore = score;
        best = decision;
      }
    }
    return best;
  }

  private double trial(LinearProgram program, double bound, int decision, boolean on, double from) {
    LinearProgram copy = program.copy();
    formulation.decide(copy, decision, on);
    double cutoff = formulation.cutoff();
    double gain =
        Math.min(
            new DualSimplex(copy, budget).run(cutoff, TRIAL_PIVOTS).value() - bound,
            2 * (cutoff - bound));
    pseudoCosts.record(decision, on, from, gain);
    return gain;
  }
}
