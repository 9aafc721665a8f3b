package org.matchproof.teamorder.approx;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Names;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.Verdict;
import org.matchproof.core.solving.Effort;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.teamorder.Contests;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.LineUps;
import org.matchproof.teamorder.TeamOrder;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.testing.Agreement;

class ApproximationsTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final double ROUNDING = 1e-7;

  private static Rational value(TeamOrderInstance instance, int[] lineUp) {
    return instance.value(LineUp.of(lineUp), BUDGET);
  }

  private static Rational scheme(TeamOrderInstance instance, double threshold) {
    return instance.value(Ptas.run(instance, threshold, Context.unlimited()), BUDGET);
  }

  @Property(seed = "1", tries = 200)
  void pricesKeepEveryPairingOfAHeavyEnoughLineUp(@ForAll long seed) {
    Random random = new Random(seed);
    TeamOrderInstance instance =
        Contests.draw(1 + random.nextInt(5), Contests.Kind.pick(random), random);
    Pairings.Weight weight = new Chances(instance)::win;
    PricedLineUp best = Pairings.all(instance).heaviest(weight, BUDGET).orElseThrow();
    double least = weight.sum(Contests.anyLineUp(instance, random));
    Pairings kept = Pairings.all(instance).reaching(best, least);
    assertThat(best.bound()).isLessThan(weight.sum(best.lineUp()) + ROUNDING);
    for (int[] lineUp : Contests.lineUps(instance)) {
      assertThat(weight.sum(lineUp) <= best.bound()).isTrue();
      if (weight.sum(lineUp) >= least) {
        assertThat(
                IntStream.range(0, lineUp.length)
                    .allMatch(match -> kept.contains(match, lineUp[match])))
            .isTrue();
      }
    }
  }

  /** At these sizes an auction sets the first prices. */
  @Property(seed = "5", tries = 20)
  void largeAssignmentsAreAsHeavyAsTheExactMatching(@ForAll long seed) {
    Random random = new Random(seed);
    TeamOrderInstance instance =
        Contests.draw(30 + random.nextInt(10), Contests.Kind.pick(random), random);
    Chances chances = new Chances(instance);
    Rational most = Rational.sum(instance.chances(LineUps.mostExpectedWins(instance, BUDGET)));
    assertThat(Rational.sum(instance.chances(MaxWeight.lineUp(chances, BUDGET)))).isEqualTo(most);
    assertThat(Pairings.all(instance).heaviest(chances::win, BUDGET).orElseThrow().bound())
        .isBetween(most.doubleValue(), most.doubleValue() + ROUNDING);
    assertThat(
            Pairings.all(instance)
                .where((match, player) -> player < instance.matchCount() - 1)
                .heaviest(chances::win, BUDGET))
        .isEmpty();
  }

  @Property(seed = "2", tries = 150)
  void aBudgetedMatchingIsWithinOneWinAndAQuarterOfVariance(
      @ForAll long seed, @ForAll boolean atMost) {
    Random random = new Random(seed);
    TeamOrderInstance instance =
        Contests.draw(
            2 + random.nextInt(4),
            random.nextBoolean() ? Contests.Kind.PLAIN : Contests.Kind.MOSTLY_CERTAIN,
            random);
    Chances chances = new Chances(instance);
    Pairings.Weight mean = chances::win;
    Pairings.Weight variance = chances::variance;
    int sign = atMost ? 1 : -1;
    BudgetedMatching matching =
        new BudgetedMatching(
            chances,
            Pairings.all(instance),
            atMost ? BudgetedMatching.Limit.AT_MOST : BudgetedMatching.Limit.AT_LEAST,
            Effort.unlimited(BUDGET));
    List<int[]> lineUps = Contests.lineUps(instance);
    for (double limit : random.doubles(5, 0, instance.matchCount() / 4.0).toArray()) {
      OptionalDouble best =
          lineUps.stream()
              .filter(lineUp -> sign * variance.sum(lineUp) <= sign * limit)
              .mapToDouble(mean::sum)
              .max();
      Optional<int[]> found = matching.solve(limit);
      assertThat(found.isPresent()).isEqualTo(best.isPresent());
      found.ifPresent(
          lineUp -> {
            assertThat(lineUp).doesNotHaveDuplicates();
            assertThat(mean.sum(lineUp)).isGreaterThan(best.orElseThrow() - 1 - ROUNDING);
            assertThat(sign * (variance.sum(lineUp) - limit)).isLessThan(0.25 + ROUNDING);
            assertThat(matching.ceiling(limit)).isGreaterThan(best.orElseThrow() - ROUNDING);
          });
    }
  }

  /**
   * Whatever the second branch makes of the rest, the first misses nothing within the threshold.
   */
  @Property(seed = "3", tries = 100)
  void theSchemeMatchesEveryLineUpOfLowVariance(@ForAll long seed) {
    Random random = new Random(seed);
    TeamOrderInstance instance =
        Contests.draw(
            2 + random.nextInt(3),
            random.nextBoolean() ? Contests.Kind.SEVENTHS : Contests.Kind.MOSTLY_CERTAIN,
            random);
    Pairings.Weight variance = new Chances(instance)::variance;
    double threshold = random.nextDouble() * instance.matchCount() / 4;
    Rational found = scheme(instance, threshold);
    assertThat(Contests.lineUps(instance))
        .filteredOn(lineUp -> variance.sum(lineUp) <= threshold)
        .allMatch(lineUp -> value(instance, lineUp).isAtMost(found));
  }

  /** Every pairing is uncertain, so at a threshold of 0 the second branch picks all but one. */
  @ParameterizedTest
  @CsvSource({"elo, 9", "elo, 5", "noisy, 9", "ratings, 12"})
  void theSecondBranchComesCloseToTheOptimum(String family, int target) {
    TeamOrderInstance instance = Contests.generate(family, 16, 1, "{}").withTarget(target);
    Rational optimum = Study.of(new TeamOrder(), instance).solve().value().orElseThrow();
    assertThat(optimum.subtract(scheme(instance, 0))).isBetween(Rational.ZERO, Rational.of(1, 500));
  }

  @Test
  void theSchemeStopsAtItsWorkLimit() {
    Result result =
        Study.of(new TeamOrder(), Contests.generate("elo", 12, 1, "{}"))
            .with(Agreement.ONE_THREAD.withOption(Ptas.WORK, "1"))
            .only(List.of("ptas"), List.of())
            .certify();
    assertThat(result.algorithms().get(0).verdict()).isEqualTo(Verdict.SKIPPED);
    assertThat(result.algorithms().get(0).reason().orElseThrow()).contains("--ptas-work");
  }

  @Test
  void meanVarianceGivesUpExpectedWinsForAChance() {
    TeamOrderInstance instance =
        Instance.read(new TeamOrder(), Path.of("instances/team-order/example-2.json")).data();
    assertThat(instance.value(new MaxWeight().run(instance, Context.unlimited()), BUDGET))
        .isEqualTo(Rational.ZERO);
    assertThat(instance.value(new MeanVariance().run(instance, Context.unlimited()), BUDGET))
        .isEqualTo(Rational.of(1, 16));
  }

  @Property(seed = "4", tries = 100)
  void noSwapImprovesOnALocalSearch(@ForAll long seed) {
    Random random = new Random(seed);
    TeamOrderInstance instance =
        Contests.draw(
            1 + random.nextInt(7),
            random.nextBoolean() ? Contests.Kind.SEVENTHS : Contests.Kind.TIED,
            random);
    int[] start = Contests.anyLineUp(instance, random);
    int[] found = LocalSearch.improve(new Chances(instance), start, BUDGET);
    Rational reached = value(instance, found);
    assertThat(reached).isGreaterThanOrEqualTo(value(instance, start));
    int[] places = LineUps.fill(found, instance.playerCount());
    for (int match = 0; match < found.length; match++) {
      for (int place = match + 1; place < places.length; place++) {
        int[] swapped = places.clone();
        swapped[match] = places[place];
        swapped[place] = places[match];
        assertThat(value(instance, Arrays.copyOf(swapped, found.length)))
            .isLessThanOrEqualTo(reached);
      }
    }
  }

  /** Eight even matches expect 4 wins, so d is 3 for a target of 7 and for one of 2. */
  @ParameterizedTest
  @CsvSource({"7, 0.1054", "2, 0.1054", "4, 0.778801", "5, 0.778801"})
  void maxWeightPromisesHoeffdingsLoss(int target, String loss) {
    TeamOrderInstance instance =
        TeamOrderInstance.of(
                Names.numbered("p", 8),
                Names.numbered("o", 8),
                Collections.nCopies(8, Collections.nCopies(8, Rational.HALF)))
            .withTarget(target);
    assertThat(new MaxWeight().guarantee(instance, Context.unlimited()))
        .contains(Guarantee.additive(Sense.MAX, Rational.parse(loss)));
  }
}
