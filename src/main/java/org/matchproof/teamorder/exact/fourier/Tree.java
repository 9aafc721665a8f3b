package org.matchproof.teamorder.exact.fourier;

import static org.matchproof.core.solving.Derivation.step;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.approx.Incumbent;
import org.matchproof.teamorder.approx.LocalSearch;
import org.matchproof.teamorder.check.Form;
import org.matchproof.teamorder.check.Levels;
import org.matchproof.teamorder.check.Region;
import org.matchproof.teamorder.check.Steps;
import org.matchproof.teamorder.exact.Side;

/** Narrows the branch with the highest ceiling, and splits it if that does not close it. */
final class Tree {
  /** The tree starts anew once the incumbent's odds are so many times those that it began with. */
  private static final double MOST_GAIN = Math.log(4);

  private record Open(Branch branch, Slab slab, Optional<Mixture> guess) {
    Rational ceiling() {
      return branch.region().ceiling();
    }
  }

  private final Search<TeamOrderInstance, LineUp> search;
  private final Incumbent incumbent;
  private final Transcript transcript;
  private final Relaxation relaxation;
  private final int saddle;
  private final double firstOdds;
  private final PriorityQueue<Open> open =
      new PriorityQueue<>(
          Comparator.comparing(Open::ceiling)
              .thenComparing(next -> next.branch().depth())
              .reversed());

  /** Once memory is short, the sides of a split wait here and go first. */
  private final Deque<Open> diving = new ArrayDeque<>();

  private long held;
  private long visited;

  private Tree(Search<TeamOrderInstance, LineUp> search, Levels levels, Incumbent incumbent) {
    this.search = search;
    this.incumbent = incumbent;
    this.transcript = new Transcript(search.isProving());
    this.relaxation = new Relaxation(search.budget());
    this.saddle = Slab.saddle(incumbent);
    this.firstOdds = logOfOdds();
    relaxation.add(incumbent.lineUp());
    Branch root = new Branch(new Region(levels), transcript, search.budget());
    root.raiseFloor(incumbent.value());
    if (incumbent.value().isAtLeast(Rational.HALF) && root.take(step("median"))) {
      root.require(Form.mean(0), 1);
    }
    add(new Open(root, Slab.first(incumbent, saddle), Optional.empty()));
  }

  /** Searches at most so many branches. The incumbent must be above 0 and below 1. */
  static void search(Search<TeamOrderInstance, LineUp> search, Incumbent incumbent, long branches) {
    Levels levels = new Levels(search.instance());
    Tree tree = new Tree(search, levels, incumbent);
    for (long done = 0; done < branches && tree.advance(); done++) {
      if (tree.logOfOdds() > tree.firstOdds + MOST_GAIN) {
        tree = new Tree(search, levels, incumbent);
      }
    }
  }

  private double logOfOdds() {
    BigInteger won = incumbent.value().numerator();
    return Chances.log(won) - Chances.log(incumbent.value().denominator().subtract(won));
  }

  /** Works on one branch, and tells whether any is left. */
  private boolean advance() {
    visited++;
    search.budget().check();
    Open next = diving.isEmpty() ? open.remove() : diving.pop();
    Branch branch = next.branch();
    held -= branch.region().size();
    branch.raiseFloor(incumbent.value());
    relaxation.forgetCuts();
    next.guess().ifPresent(mixture -> mixture.lineUps().forEach(relaxation::add));
    next.slab().confine(branch, relaxation);
    if (!branch.region().isClosed()) {
      next.slab()
          .middle(saddle, search.instance().matchCount())
          .ifPresentOrElse(
              middle -> divide(branch, next.slab(), middle), () -> narrow(branch, next.slab()));
    }
    report(Rational.ZERO);
    return !open.isEmpty() || !diving.isEmpty();
  }

  private void divide(Branch branch, Slab slab, int middle) {
    List<Branch> sides =
        branch.split(Split.at(Form.mean(middle), Steps.saddleMean(branch.region())));
    add(new Open(sides.get(0), new Slab(middle, slab.high()), Optional.empty()));
    add(new Open(sides.get(1), new Slab(slab.low(), middle), Optional.empty()));
  }

  private void narrow(Branch branch, Slab slab) {
    Narrowing narrowing = new Narrowing(branch, relaxation, slab.tilt(), incumbent);
    narrowing.run(() -> report(branch.region().ceiling()));
    narrowing.best().ifPresent(this::improve);
    branch.raiseFloor(incumbent.value());
    if (branch.region().isClosed()) {
      return;
    }
    narrowing
        .culprit()
        .map(form -> Split.at(form, branch.region().range(form).middle()))
        .or(() -> Counting.settle(branch, relaxation, narrowing.best(), incumbent))
        .ifPresent(
            split ->
                branch.split(split).forEach(side -> add(new Open(side, slab, narrowing.best()))));
  }

  /** Tries a local search from the mixture, ever more rarely. */
  private void improve(Mixture mixture) {
    if (search.settings().heuristics() && Long.bitCount(visited) <= 2) {
      incumbent.consider(
          LocalSearch.improve(incumbent.chances(), mixture.lineUps().get(0), search.budget()));
    }
  }

  private void add(Open side) {
    if (!side.branch().region().isClosed()) {
      held += side.branch().region().size();
      if (diving.isEmpty() && held * Long.BYTES < Runtime.getRuntime().maxMemory() / 4) {
        open.add(side);
      } else {
        diving.push(side);
      }
    }
  }

  private void report(Rational current) {
    Rational value = incumbent.value();
    Rational ceiling =
        Stream.concat(Stream.ofNullable(open.peek()), diving.stream())
            .map(Open::ceiling)
            .reduce(current, Rational::max);
    Side side = Side.nearest(value);
    search.prove(ceiling.isAtMost(value) ? value : side.bound(side.score(ceiling)), transcript);
  }
}
