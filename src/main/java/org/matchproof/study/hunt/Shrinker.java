package org.matchproof.study.hunt;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.generating.Candidate;

/** Takes parts out of a find and lowers its numbers, for as long as it stays bad enough. */
final class Shrinker {
  /** Up to here every largest number is tried; beyond it they grow by a tenth. */
  private static final int SMALL = 30;

  private final Judge<?, ?> judge;
  private final Predicate<Trial> isBadEnough;
  private final Budget budget;

  Shrinker(Judge<?, ?> judge, Predicate<Trial> isBadEnough, Budget budget) {
    this.judge = judge;
    this.isBadEnough = isBadEnough;
    this.budget = budget;
  }

  /** Each step removes a part or lowers the numbers' largest or sum, so this ends. */
  Trial shrink(Trial find) {
    Trial smallest = find;
    for (Optional<Trial> next = step(find); next.isPresent(); next = step(smallest)) {
      smallest = next.get();
    }
    return smallest;
  }

  private Optional<Trial> step(Trial trial) {
    Candidate candidate = trial.candidate();
    int[] numbers = candidate.numbers();
    return first(candidate.parts())
        .or(() -> first(rescaled(numbers).map(candidate::withNumbers)))
        .or(() -> first(lowered(numbers).map(candidate::withNumbers)));
  }

  private Optional<Trial> first(Stream<Candidate> candidates) {
    return candidates
        .distinct()
        .takeWhile(candidate -> !budget.isSpent())
        .flatMap(candidate -> judge.judge(candidate, budget).stream())
        .filter(isBadEnough)
        .findFirst();
  }

  /**
   * Scales all numbers to a smaller largest one, rounding at several thresholds. Rounding makes
   * ties that a worst case may not survive, so each is also tried with the largest numbers one off.
   */
  private static Stream<int[]> rescaled(int[] numbers) {
    int largest = Arrays.stream(numbers).max().orElse(0);
    return IntStream.iterate(1, top -> top < largest, top -> top < SMALL ? top + 1 : top + top / 10)
        .boxed()
        .flatMap(
            top ->
                Stream.of(0.5, 0.0, 0.99, 0.25, 0.75)
                    .map(threshold -> scaled(numbers, top, largest, threshold))
                    .flatMap(scaled -> Stream.of(scaled, replaced(scaled, top, top - 1))));
  }

  /** Lowers all equal numbers together, and then each alone; by much before by little. */
  private static Stream<int[]> lowered(int[] numbers) {
    Stream<int[]> together =
        Arrays.stream(numbers)
            .distinct()
            .boxed()
            .flatMap(old -> below(old).mapToObj(lower -> replaced(numbers, old, lower)));
    Stream<int[]> alone =
        IntStream.range(0, numbers.length)
            .boxed()
            .flatMap(at -> below(numbers[at]).mapToObj(lower -> changed(numbers, at, lower)));
    return Stream.concat(together, alone);
  }

  private static IntStream below(int number) {
    return IntStream.of(0, 1, number / 2, number - number / 8, number - 1)
        .filter(lower -> lower >= 0 && lower < number)
        .distinct();
  }

  private static int[] replaced(int[] numbers, int old, int fresh) {
    return Arrays.stream(numbers).map(number -> number == old ? fresh : number).toArray();
  }

  private static int[] changed(int[] numbers, int at, int fresh) {
    int[] changed = numbers.clone();
    changed[at] = fresh;
    return changed;
  }

  private static int[] scaled(int[] numbers, int top, int largest, double threshold) {
    return Arrays.stream(numbers)
        .map(n -> (int) ((double) n * top / largest + threshold))
        .toArray();
  }
}
