package org.matchproof.study.hunt;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.matchproof.core.Budget;
import org.matchproof.core.Stop;
import org.matchproof.core.generating.Candidate;

/**
 * One chain of simulated annealing. It runs episodes of growing length, so that it suits both a
 * command that allows a few hundred trials and an algorithm that allows millions. Most episodes
 * start from a random candidate; every third polishes the worst case so far.
 */
final class Annealer {
  private static final int FIRST_EPISODE = 60;
  private static final int LONGEST_EPISODE = 6000;
  private static final double COOLING = 0.02;

  /** So many random starts without one trial show that the request cannot be met. */
  private static final int HOPELESS_STARTS = 20_000;

  private static final int HOPELESS_FAILURES = 20;

  private final Judge<?, ?> judge;
  private final Function<RandomGenerator, Candidate> starts;
  private final RandomGenerator random;
  private final Budget budget;
  private final Predicate<Trial> isEnough;
  private long stepsLeft;
  private volatile Optional<Trial> worst = Optional.empty();

  /** Prepares a chain, which ends the budget for all chains once it has found enough. */
  Annealer(
      Judge<?, ?> judge,
      Function<RandomGenerator, Candidate> starts,
      RandomGenerator random,
      Budget budget,
      long steps,
      Predicate<Trial> isEnough) {
    this.judge = judge;
    this.starts = starts;
    this.random = random;
    this.budget = budget;
    this.stepsLeft = steps;
    this.isEnough = isEnough;
  }

  Optional<Trial> worst() {
    return worst;
  }

  void run() {
    int length = FIRST_EPISODE;
    for (int episode = 1; isRunning(); episode++) {
      boolean polishes = episode % 3 == 0;
      Optional<Trial> start = polishes ? worst : start();
      if (start.isPresent()) {
        anneal(
            start.get(), length, (polishes ? 0.003 : 0.02) * Math.exp(random.nextDouble(-1, 1.5)));
      } else if (worst.isEmpty()) {
        return;
      }
      length = Math.min(LONGEST_EPISODE, length + length / 4);
    }
  }

  private Optional<Trial> start() {
    Optional<Trial> start = Optional.empty();
    for (int i = 0;
        start.isEmpty()
            && i < HOPELESS_STARTS
            && isRunning()
            && (judge.trials() > 0 || judge.failures() < HOPELESS_FAILURES);
        i++) {
      start = measure(starts.apply(random));
    }
    return start;
  }

  private void anneal(Trial start, int length, double heat) {
    Trial current = start;
    double energy = start.energy();
    for (int step = 0; step < length && isRunning(); step++) {
      Candidate next = current.candidate().mutate(random);
      if (random.nextInt(4) == 0) {
        next = next.mutate(random);
      }
      Optional<Trial> trial = next.equals(current.candidate()) ? Optional.empty() : measure(next);
      double tolerance =
          heat * Math.pow(COOLING, (double) step / length) * random.nextExponential();
      if (trial.isPresent() && trial.get().energy() <= energy + tolerance) {
        current = trial.get();
        energy = current.energy();
      }
    }
  }

  private Optional<Trial> measure(Candidate candidate) {
    stepsLeft--;
    Optional<Trial> trial = judge.judge(candidate, budget);
    if (trial.isPresent()
        && (worst.isEmpty() || Trial.WORST_FIRST.compare(trial.get(), worst.get()) < 0)) {
      worst = trial;
      if (isEnough.test(trial.get())) {
        budget.end(Stop.GAP);
      }
    }
    return trial;
  }

  private boolean isRunning() {
    return stepsLeft > 0 && !budget.isSpent();
  }
}
