package org.matchproof.core.generating;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** The random numbers of candidates, and their random changes. */
public final class Mutations {
  private static final int[] SCALES = {2, 4, 10, 100};

  private Mutations() {}

  /** Draws the largest number of a fresh candidate. Few values make ties; many make fine ratios. */
  public static int scale(RandomGenerator random) {
    return SCALES[random.nextInt(SCALES.length)];
  }

  /**
   * Returns the numbers with one of them changed, or now and then several, from 0 to {@code most}.
   */
  public static int[] change(int[] numbers, int most, RandomGenerator random) {
    int[] changed = numbers.clone();
    if (numbers.length == 0) {
      return changed;
    }
    int largest = Arrays.stream(numbers).max().orElse(0);
    int at = random.nextInt(numbers.length);
    int old = numbers[at];
    int step = random.nextBoolean() ? 1 : -1;
    int scaled =
        (int)
            Math.round(old * Math.exp(random.nextGaussian() * (random.nextBoolean() ? 0.5 : 0.05)));
    int nearby = scaled == old ? old + step : scaled;
    switch (random.nextInt(13)) {
      case 0 -> changed[at] = 0;
      case 1, 2 -> changed[at] = random.nextInt(largest + 2);
      case 3, 4 -> changed[at] = old + step;
      // Worst cases sit at ties and just beside them.
      case 5, 6 -> changed[at] = numbers[random.nextInt(numbers.length)] + random.nextInt(3) - 1;
      case 7 -> Arrays.setAll(changed, i -> numbers[i] == old ? nearby : numbers[i]);
      case 8 -> {
        // Doubling everything changes no ratio, and makes room for finer steps.
        if (2 * largest <= most && random.nextInt(8) == 0) {
          Arrays.setAll(changed, i -> 2 * numbers[i]);
        }
        changed[at] += step;
      }
      case 9 -> {
        // Adding a constant keeps the order of all solutions with equally many parts.
        int shift = random.nextBoolean() ? nearby - old : step * random.nextInt(old + 1);
        Arrays.setAll(changed, i -> numbers[i] == 0 ? 0 : numbers[i] + shift);
      }
      default -> changed[at] = nearby;
    }
    Arrays.setAll(changed, i -> Math.max(0, Math.min(most, changed[i])));
    return changed;
  }

  /** Returns one of the choices. */
  public static <T> T pick(List<T> choices, RandomGenerator random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
