package org.matchproof.moa.exact;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.matchproof.core.solving.Effort;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;
import org.matchproof.moa.exact.Agenda.Branch;
import org.matchproof.moa.exact.Agenda.Case;

/**
 * Branch and bound for a goal, exact for numbers of any size. Doubles only steer it: a case is
 * dropped when its {@link SafeBound} is below the target or exact arithmetic shows it to be empty,
 * and is otherwise split until one matching is left.
 *
 * <p>Good matchings are hard to find before the optimum is, and without one no option can be
 * banned. So the search runs in passes, each of which only looks for matchings that reach a
 * <em>hope</em> a little below the root's bound. A pass that finds none proves the hope a bound.
 */
final class Tree {
  /** How far below the root's bound the first hope lies, in the network's units. */
  private static final double FIRST_DEPTH = 0.06;

  private static final double DEEPENING = 1.5;

  /** A case is set aside when another's bound is better by this much. */
  private static final double CLEARLY_BETTER = 0.02;

  /** The work after which a matching is first sought for its own sake, in case time runs out. */
  private static final long FIRST_DIVE = 40_000_000;

  private record Fork(Case better, Case worse) {}

  private final Goal goal;
  private final Incumbent incumbent;
  private final Effort effort;
  private final long allowed;
  private final Relaxation relaxation;
  private final Network network;
  private final DualSimplex simplex;
  private final SafeBound safe;
  private final Options options;
  private final Tallies tallies;
  private final Brancher brancher;
  private final Agenda agenda;

  private double hope = Double.NEGATIVE_INFINITY;

  /** The larger of the hope and the incumbent's target. */
  private double target;

  private long splitCount;
  private long nextDive = FIRST_DIVE;

  Tree(Goal goal, Incumbent incumbent, Effort effort) {
    this.goal = goal;
    this.incumbent = incumbent;
    this.effort = effort;
    allowed = effort.left();
    relaxation = new Relaxation(goal, effort);
    network = relaxation.network;
    simplex = relaxation.simplex;
    safe = new SafeBound(network, relaxation.side);
    options = new Options(goal.market(), network);
    tallies = new Tallies(goal.market(), relaxation.side);
    brancher = new Brancher(goal.market(), new DualSimplex(network, relaxation.side, effort));
    agenda = new Agenda(network);
  }

  /** Searches until no matching is left that reaches the incumbent's target. */
  void run() {
    aim(Double.NEGATIVE_INFINITY);
    relaxation.solve(target);
    Case root = new Case(safe.of(simplex), simplex.basis(), Optional.empty());
    if (incumbent.settlesForLess()) {
      report(root.bound());
      dive(root);
    }
    double depth = FIRST_DEPTH;
    double deepening = DEEPENING;
    for (long lastSplits = 0; ; depth *= deepening) {
      long before = splitCount;
      aim(Double.isFinite(root.bound()) ? root.bound() - depth : Double.NEGATIVE_INFINITY);
      pass(root);
      if (network.below(incumbent.target()) >= hope) {
        return;
      }
      report(hope);
      // A tree that hardly grows with the depth would be searched again and again.
      long splits = splitCount - before;
      deepening = splits > 1.2 * (double) lastSplits ? DEEPENING : deepening * deepening;
      lastSplits = splits;
    }
  }

  private void aim(double newHope) {
    hope = newHope;
    target = Math.max(hope, network.below(incumbent.target()));
  }

  private void pass(Case root) {
    agenda.add(root);
    for (Optional<Case> next = agenda.next(target); next.isPresent(); next = agenda.next(target)) {
      report(Math.max(next.get().bound(), agenda.bound()));

      if (work() > nextDive) {
        dive(nextDive == FIRST_DIVE ? root : next.get());
        nextDive = 2 * work();
      }
      follow(next.get());
    }
  }

  private long work() {
    return allowed - effort.left();
  }

  private void report(double bound) {
    if (Double.isFinite(bound) && bound >= target) {
      incumbent.limit(network.exactly(bound));
    }
  }

  /** Follows a case, and the better side of each split below it, until another case is better. */
  private void follow(Case first) {
    simplex.load(first.basis());
    for (Optional<Case> next = Optional.of(first); next.isPresent(); ) {
      double bound = solve(next.get());
      if (bound >= target && !agenda.isFull() && bound < agenda.bound() - CLEARLY_BETTER) {
        agenda.add(new Case(bound, simplex.basis(), Optional.empty()));
        return;
      }
      Optional<Fork> fork = expand(bound);
      if (fork.isEmpty()) {
        return;
      }
      agenda.add(fork.get().worse());
      next = Optional.of(fork.get().better());
    }
  }

  /**
   * Looks below a case for any better matching. It closes nothing, so it may skip what it likes.
   */
  private void dive(Case first) {
    double resumed = hope;
    aim(Double.NEGATIVE_INFINITY);
    simplex.load(first.basis());
    Optional<Fork> fork = expand(solve(first));
    if (fork.isPresent()) {
      incumbent.suggest(options.rounded(simplex));
      aim(hope);
    }
    while (fork.isPresent()) {
      Case worse = fork.get().worse();
      fork = expand(solve(fork.get().better()));
      if (fork.isEmpty()) {
        simplex.load(worse.basis());
        fork = expand(solve(worse));
      }
    }
    aim(resumed);
  }

  /** Solves a case whose basis the simplex holds, and returns its proven bound. */
  private double solve(Case open) {
    if (open.branch().isEmpty()) {
      relaxation.solve(target);
    } else {
      Split split = open.branch().get().split();
      boolean upper = open.branch().get().upper();
      double before = simplex.objective();
      double lower = split.lower(simplex);
      split.keep(simplex, upper);
      relaxation.solve(target);
      brancher.learn(split, upper, lower, before - Math.max(simplex.objective(), target));
    }
    return Math.min(open.bound(), safe.of(simplex));
  }

  /** Closes or splits the case that was just solved. */
  private Optional<Fork> expand(double bound) {
    effort.spend(network.arcCount());
    if (bound < target) {
      return Optional.empty();
    }
    safe.banHopeless(simplex, target);
    List<Split> splits = options.fractional(simplex);
    if (splits.isEmpty()) {
      return settle(bound).map(split -> fork(split, false, bound));
    }
    if (tallies.extend(simplex)) {
      simplex.load(simplex.basis());
    }
    tallies.addFractional(simplex, splits);
    Brancher.Choice choice = brancher.choose(simplex, splits, target);
    return Optional.of(fork(choice.split(), choice.upperFall() < choice.lowerFall(), bound));
  }

  private Fork fork(Split split, boolean upperIsBetter, double bound) {
    splitCount++;
    Basis basis = simplex.basis();
    return new Fork(
        new Case(bound, basis, Optional.of(new Branch(split, upperIsBetter))),
        new Case(bound, basis, Optional.of(new Branch(split, !upperIsBetter))));
  }

  /**
   * Deals with a whole flow. That ends the case, unless doubles could not tell that an organization
   * falls short or that nothing better is left. Then it returns a split, at the losing organization
   * if there is one.
   */
  private Optional<Split> settle(double bound) {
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
    Optional<Split> split = options.any(simplex, suspects).or(() -> options.any(simplex, everyone));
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
      aim(hope);
    }
    return loser;
  }
}
