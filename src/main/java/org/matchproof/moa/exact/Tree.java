package org.matchproof.moa.exact;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;

/**
 * Branch and bound for a goal, exact for numbers of any size. Doubles only steer it: a case is
 * dropped when its {@link SafeBound} is below the target or exact arithmetic shows it to be empty,
 * and is otherwise split until one matching is left.
 */
final class Tree {
  /** A dive goes on while its bound is within this share of the gap from the best open one. */
  private static final double DIVE = 0.3;

  private static final int FIRST_SUGGESTION = 128;

  /**
   * One side of a split, with the state of the simplex before it.
   *
   * @param moved the flow that it bans
   */
  private record Branch(
      double bound, DualSimplex.Basis basis, Options.Split split, boolean heavier, double moved) {}

  private final Goal goal;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Relaxation relaxation;
  private final Network network;
  private final DualSimplex simplex;
  private final SafeBound safe;
  private final Options options;
  private final Brancher brancher;
  private final PriorityQueue<Branch> waiting =
      new PriorityQueue<>((a, b) -> Double.compare(b.bound(), a.bound()));

  /** Takes the new branches when memory is short, which makes the search depth-first. */
  private final Deque<Branch> stacked = new ArrayDeque<>();

  private final long mostWaiting;
  private double target;
  private long nodes;
  private long nextSuggestion = FIRST_SUGGESTION;

  Tree(Goal goal, Incumbent incumbent, Budget budget) {
    this.goal = goal;
    this.incumbent = incumbent;
    this.budget = budget;
    relaxation = new Relaxation(goal, budget);
    network = relaxation.network;
    simplex = relaxation.simplex;
    safe = new SafeBound(network, relaxation.side);
    options = new Options(goal.market().graph(), network);
    brancher =
        new Brancher(goal.market(), options, new DualSimplex(network, relaxation.side, budget));
    mostWaiting =
        Runtime.getRuntime().maxMemory() / 8 / (256L + network.arcCount() + 4L * network.root);
  }

  /**
   * Searches until no matching is left that reaches the incumbent's target.
   *
   * @param workLimit in steps of the simplex's inner loops
   */
  void run(long workLimit) {
    target = network.below(incumbent.target());
    relaxation.solve(target);
    report(safe.of(simplex));
    expand(Double.POSITIVE_INFINITY).ifPresent(this::dive);
    while (!stacked.isEmpty() || (!waiting.isEmpty() && waiting.peek().bound() >= target)) {
      if (simplex.work() + brancher.work() > workLimit) {
        throw new Stopped(Stop.WORK_LIMIT);
      }
      if (stacked.isEmpty()) {
        report(waiting.element().bound());
      }
      Branch branch = stacked.isEmpty() ? waiting.remove() : stacked.pop();
      if (branch.bound() >= target) {
        simplex.load(branch.basis());
        dive(branch);
      }
    }
  }

  private void report(double bound) {
    if (Double.isFinite(bound) && bound >= target) {
      incumbent.limit(network.exactly(bound));
    }
  }

  /** Follows a branch, and the better side of each split below it, while that stays promising. */
  private void dive(Branch first) {
    Optional<Branch> next = Optional.of(first);
    while (next.isPresent()) {
      Branch branch = next.get();
      double before = simplex.objective();
      options.keep(simplex, branch.split(), branch.heavier());
      relaxation.solve(target);
      brancher.learn(
          branch.split(),
          branch.heavier(),
          before - Math.max(simplex.objective(), target),
          branch.moved());
      next = expand(branch.bound());
    }
  }

  /**
   * Closes or splits the case that the simplex has solved, and returns the side to follow at once.
   */
  private Optional<Branch> expand(double inherited) {
    budget.check();
    double bound = Math.min(inherited, safe.of(simplex));
    if (bound < target) {
      return Optional.empty();
    }
    safe.banHopeless(simplex, target);
    List<Options.Split> splits = options.fractional(simplex);
    if (++nodes >= nextSuggestion) {
      nextSuggestion += nextSuggestion / 2;
      incumbent.suggest(options.rounded(simplex));
      target = network.below(incumbent.target());
    }
    Optional<Brancher.Choice> chosen =
        splits.isEmpty()
            ? settle(bound).map(split -> new Brancher.Choice(split, 0, 0))
            : Optional.of(brancher.choose(simplex, splits, target));
    return chosen.flatMap(choice -> split(choice, bound));
  }

  private Optional<Branch> split(Brancher.Choice choice, double bound) {
    DualSimplex.Basis basis = simplex.basis();
    double lighter = options.lighter(simplex, choice.split());
    Branch down = new Branch(bound, basis, choice.split(), false, 1 - lighter);
    Branch up = new Branch(bound, basis, choice.split(), true, lighter);
    boolean upFirst = choice.heavierFall() < choice.lighterFall();
    Branch first = upFirst ? up : down;
    if (waiting.size() >= mostWaiting) {
      stacked.push(upFirst ? down : up);
      return Optional.of(first);
    }
    waiting.add(upFirst ? down : up);
    double best = waiting.element().bound();
    if (bound < best - DIVE * (best - target)) {
      waiting.add(first);
      return Optional.empty();
    }
    return Optional.of(first);
  }

  /**
   * Deals with a whole flow. That ends the case, unless doubles could not tell that an organization
   * falls short or that nothing better is left. Then it returns a split, at the losing organization
   * if there is one.
   */
  private Optional<Options.Split> settle(double bound) {
    OptionalInt loser = consider(options.rounded(simplex));
    if (bound < target) {
      return Optional.empty();
    }
    MoaInstance market = goal.market();
    int[] suspects =
        IntStream.range(0, market.clients().size())
            .filter(client -> loser.isPresent() && market.organization(client) == loser.getAsInt())
            .toArray();
    if (loser.isPresent()
        && market
            .profits(options.left(simplex, suspects))
            .get(loser.getAsInt())
            .isBelow(goal.floors().get(loser.getAsInt()))) {
      return Optional.empty();
    }
    int[] everyone = IntStream.range(0, market.clients().size()).toArray();
    Optional<Options.Split> split =
        options.any(simplex, suspects).or(() -> options.any(simplex, everyone));
    if (split.isEmpty()) {
      consider(options.left(simplex, everyone));
    }
    return split;
  }

  /** Hands on a matching if it is wanted, and returns an organization that refuses it. */
  private OptionalInt consider(Trades trades) {
    OptionalInt loser = goal.loser(trades);
    if (loser.isEmpty() && goal.value(trades).isAtLeast(incumbent.target())) {
      incumbent.improve(trades);
      target = network.below(incumbent.target());
    }
    return loser;
  }
}
