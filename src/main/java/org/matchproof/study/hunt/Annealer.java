package org.matchproof.study.hunt;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.matchproof.core.Budget;
import org.matchproof.core.Stop;
import org.matchproof.core.generating.Candidate;

/**
 * One chain of simulated annealing. It runs episodes of growing length, so that it suits both a
 * command that allows a few hundred trials and an algorithm that allows millions. Most episodes
 * start from a random candidate; every third polishes the worst case so far.
 *
 * <p>Around a start that scores 1 the ratio is often flat. Such an episode first lowers the
 * candidate's {@linkplain Candidate#leeway leeway}, which takes no solver.
 */
final class Annealer {
  private static final int FIRST_EPISODE = 60;
  private static final int LONGEST_EPISODE = 6000;
  private static final double COOLING = 0.02;

  /** About so many leeways take the time of one trial. */
  private static final int LEEWAYS_PER_TRIAL = 20;

  private static final int LONGEST_TIGHTENING = 12_000;
  private static final double TIGHTENING_HEAT = 0.15;

  /** So many random starts without one trial show that the request cannot be met. */
  private static final int MOST_STARTS = 20_000;

  private static final int MOST_FAILURES = 20;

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
        episode(start.get(), length, polishes ? 0.003 : 0.02);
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
            && i < MOST_STARTS
            && isRunning()
            && (judge.trials() > 0 || judge.failures() < MOST_FAILURES);
        i++) {
      start = measure(starts.apply(random));
    }
    return start;
  }

  private void episode(Trial start, int length, double warmth) {
    double heat = warmth * Math.exp(random.nextDouble(-1, 1.5));
    boolean tightens = start.isExact() && start.candidate().leeway().isPresent();
    Trial from = tightens ? measure(tightened(start.candidate(), length)).orElse(start) : start;
    anneal(
        from.candidate(),
        from.energy(),
        tightens && from.isExact() ? length / LEEWAYS_PER_TRIAL : length,
        heat,
        next -> measure(next).map(Trial::energy).orElse(Double.POSITIVE_INFINITY));
  }

  private Candidate tightened(Candidate start, int trials) {
    ToDoubleFunction<Candidate> energy = next -> Math.log((double) next.leeway().orElseThrow());
    return anneal(
        start,
        energy.applyAsDouble(start),
        Math.min(LONGEST_TIGHTENING, trials * LEEWAYS_PER_TRIAL),
        TIGHTENING_HEAT,
        energy);
  }

  /** Returns where the walk ends. */
  private Candidate anneal(
      Candidate start, double first, int length, double heat, ToDoubleFunction<Candidate> energy) {
    Candidate current = start;
    double level = first;
    for (int step = 0; step < length && level > Double.NEGATIVE_INFINITY && isRunning(); step++) {
      Candidate next = current.mutate(random);
      if (random.nextInt(4) == 0) {
        next = next.mutate(random);
      }
      double reached = next.equals(current) ? level : energy.applyAsDouble(next);
      double tolerance =
          heat * Math.pow(COOLING, (double) step / length) * random.nextExponential();
      if (reached <= level + tolerance) {
        current = next;
        level = reached;
      }
    }
    return current;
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
