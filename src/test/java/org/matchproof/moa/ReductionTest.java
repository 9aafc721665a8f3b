package org.matchproof.moa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Status;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Json;

class ReductionTest {
  private static final List<Rational> SHARES =
      Stream.of("1/10", "1/3", "1/2", "4/5").map(Rational::parse).toList();

  /** Whether the numbers fill so many bins exactly, by trying every assignment. */
  private static boolean splits(List<Integer> numbers, int parts) {
    int[] room = new int[parts];
    Arrays.fill(room, sum(numbers) / parts);
    return fits(numbers, room);
  }

  private static boolean fits(List<Integer> numbers, int[] room) {
    for (int bin = 0; bin < room.length && !numbers.isEmpty(); bin++) {
      int[] left = room.clone();
      left[bin] -= numbers.get(0);
      if (left[bin] >= 0 && fits(numbers.subList(1, numbers.size()), left)) {
        return true;
      }
    }
    return numbers.isEmpty();
  }

  private static int sum(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).sum();
  }

  private static List<Integer> draw(int count, int least, int most, int parts, Random random) {
    return Stream.generate(() -> random.ints(count, least, most + 1).boxed().toList())
        .filter(numbers -> sum(numbers) % parts == 0)
        .findFirst()
        .orElseThrow();
  }

  private static Rational optimum(Instance<?, ?> instance) {
    Result result = Study.of(instance).with(Agreement.ONE_THREAD).solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.value().orElseThrow();
  }

  private static void assertAnswers(Reduction reduction, boolean yes) {
    assertThat(
            optimum(Instance.of(new Moa(), reduction.market()))
                .subtract(reduction.target())
                .signum())
        .isEqualTo(yes ? 0 : -1);
  }

  @Property(seed = "1", tries = 60)
  void theMarketsOfTheorems2And5AnswerPartition(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> numbers = draw(2 + random.nextInt(6), 1, 15, 2, random);
    Rational share = SHARES.get(random.nextInt(SHARES.size()));
    assertAnswers(Reduction.fromPartition(numbers, share), splits(numbers, 2));
    assertAnswers(
        Reduction.gapFromPartition(numbers, share, Rational.of(2 + random.nextInt(99))),
        splits(numbers, 2));
  }

  @Property(seed = "2", tries = 30)
  void theMarketOfTheorem1AnswersThreePartition(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> numbers = draw(6, 20, 26, 2, random);
    assertAnswers(
        Reduction.fromThreePartition(numbers, SHARES.get(random.nextInt(SHARES.size()))),
        splits(numbers, 2));
  }

  @ParameterizedTest
  @CsvSource({"three-partition, 16", "partition, 40", "partition-gap, 36"})
  void thePlantedAnswerIsYesExactlyWhenStabilityIsFree(String family, int size) {
    for (String answer : List.of("yes", "no")) {
      Instance<?, ?> instance =
          Families.generate(
              family, Optional.of("moa"), size, 1, Json.of("{'answer': '" + answer + "'}"));
      Rational unconstrained =
          ((MoaInstance) instance.data()).heaviest(Budget.unlimited()).weight();
      assertThat(optimum(instance).equals(unconstrained)).isEqualTo(answer.equals("yes"));
    }
  }

  @Test
  void numbersThatAreNoPartitionProblemAreRejected() {
    assertThatThrownBy(() -> Reduction.fromPartition(List.of(1, 2), Rational.HALF))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Reduction.fromThreePartition(List.of(1, 1, 10), Rational.HALF))
        .isInstanceOf(InputException.class);
  }
}
