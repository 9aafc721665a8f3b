package org.matchproof.teamorder.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Names;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Status;
import org.matchproof.core.solving.Search;
import org.matchproof.study.Study;
import org.matchproof.teamorder.Contests;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrder;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.approx.Incumbent;
import org.matchproof.teamorder.approx.LocalSearch;
import org.matchproof.teamorder.approx.Pairings;

/**
 * The heuristics nearly always find the optimum of a small contest, which would hide a search that
 * prunes too much. So here the searches start from a poor line-up, and each inequality meets every
 * line-up.
 */
class PruningTest {
  private static final Budget BUDGET = Budget.unlimited();

  /** A search that has started, and an incumbent that knows nothing of it. */
  private record Start(Search<TeamOrderInstance, LineUp> search, Incumbent incumbent) {
    /** Returns none where the optimum is 1 or the line-up cannot win. */
    static Optional<Start> of(TeamOrderInstance instance, int[] lineUp) {
      var search = new Search<>(new TeamOrder(), instance, Context.unlimited()).within(BUDGET);
      Opening.start(search);
      Incumbent incumbent = new Incumbent(new Chances(instance), LineUp.of(lineUp), BUDGET);
      return search.value().orElseThrow().equals(Rational.ONE) || incumbent.value().signum() == 0
          ? Optional.empty()
          : Optional.of(new Start(search, incumbent));
    }

    Rational bySubsets() {
      Subsets.improve(search, incumbent);
      return checked();
    }

    Rational byFourier() {
      Narrowing.run(search, incumbent).exhaust(Long.MAX_VALUE);
      return checked();
    }

    private Rational checked() {
      assertThat(search.bound().orElseThrow()).isGreaterThanOrEqualTo(incumbent.value());
      return incumbent.value();
    }
  }

  private static TeamOrderInstance small(Random random) {
    Contests.Kind kind = Contests.Kind.pick(random);
    return Contests.draw(
        2 + random.nextInt(kind == Contests.Kind.UNDERFLOWING ? 2 : 4), kind, random);
  }

  @Property(seed = "1", tries = 300)
  void bothSearchesReachTheOptimumFromAnyLineUp(@ForAll long seed) {
    Random random = new Random(seed);
    TeamOrderInstance instance = small(random);
    int[] first = Contests.anyLineUp(instance, random);
    Rational optimum = Contests.optimum(instance);
    Start.of(instance, first).ifPresent(start -> assertThat(start.bySubsets()).isEqualTo(optimum));
    Start.of(instance, first).ifPresent(start -> assertThat(start.byFourier()).isEqualTo(optimum));
  }

  /** From these sizes on, the tangents do most of the pruning. */
  @Property(seed = "2", tries = 100)
  void theSearchesAgreeBeyondEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    int matches = 7 + random.nextInt(5);
    TeamOrderInstance instance =
        Contests.generate(
                List.of("elo", "noisy", "ratings", "uniform").get(random.nextInt(4)),
                matches,
                seed,
                "{'reserves': " + random.nextInt(2) + "}")
            .withTarget(1 + random.nextInt(matches));
    int[] good =
        LocalSearch.improve(new Chances(instance), Contests.anyLineUp(instance, random), BUDGET);
    assertThat(
            Start.of(instance, Contests.anyLineUp(instance, random))
                .or(() -> Start.of(instance, good))
                .map(Start::byFourier))
        .isEqualTo(Start.of(instance, good).map(Start::bySubsets));
  }

  @Property(seed = "3", tries = 200)
  void everyLineUpAsGoodAsTheIncumbentMeetsTheTailInequalities(@ForAll long seed) {
    Random random = new Random(seed);
    TeamOrderInstance instance = small(random);
    Start.of(instance, Contests.anyLineUp(instance, random))
        .map(Start::incumbent)
        .ifPresent(
            incumbent -> {
              Pairings all = Pairings.all(instance);
              List<Cut> cuts =
                  new ArrayList<>(List.of(Cut.chernoff(incumbent, all, 5 * random.nextDouble())));
              if (incumbent.value().isAbove(Rational.HALF)) {
                cuts.add(Cut.median(incumbent.chances()));
                Cut.reverseChernoff(incumbent, all, BUDGET).ifPresent(cuts::add);
              }
              for (int[] lineUp : Contests.lineUps(instance)) {
                if (cuts.stream().anyMatch(cut -> cut.weight().sum(lineUp) < cut.least())) {
                  assertThat(instance.value(LineUp.of(lineUp), BUDGET))
                      .isLessThan(incumbent.value());
                }
              }
            });
  }

  /**
   * The boxes shrink to one line-up, where the tangents leave no slack to hide a rounding error.
   */
  @Property(seed = "4", tries = 200)
  void theMajorantMeetsTheValueOfASingleLineUpFromAbove(@ForAll long seed) {
    Random random = new Random(seed);
    Contests.Kind kind = Contests.Kind.pick(random);
    TeamOrderInstance instance =
        Contests.draw(
            1 + random.nextInt(kind == Contests.Kind.UNDERFLOWING ? 4 : 30), kind, random);
    int[] lineUp = Contests.anyLineUp(instance, random);
    Incumbent incumbent = new Incumbent(new Chances(instance), LineUp.of(lineUp), BUDGET);
    if (incumbent.value().isInteger()) {
      return;
    }
    Pairings only = Pairings.all(instance).where((match, player) -> lineUp[match] == player);
    Spectrum spectrum = new Spectrum(incumbent, only, BUDGET);
    Spectrum.Majorant majorant = spectrum.majorant(only, BUDGET);
    double excess =
        majorant.weight().sum(lineUp)
            + majorant.constant()
            - spectrum.scoreBelow(incumbent.value());
    assertThat(excess).isPositive();
    if (kind != Contests.Kind.UNDERFLOWING) {
      assertThat(excess).isLessThan(1e-6);
    }
  }

  /** Strong, even and weak pairings of two ranked teams, with countless optimal line-ups. */
  @Test
  void provesAContestFullOfTies() {
    int size = 40;
    List<List<Rational>> win =
        IntStream.range(0, size)
            .mapToObj(
                player ->
                    IntStream.range(0, size)
                        .mapToObj(
                            match ->
                                Rational.of(
                                    match > player + size / 2 ? 9 : match > player ? 5 : 2, 10))
                        .toList())
            .toList();
    TeamOrderInstance instance =
        TeamOrderInstance.of(Names.numbered("p", size), Names.numbered("o", size), win);
    assertThat(Study.of(new TeamOrder(), instance).solve().status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void provesAContestFarBeyondTheTable() {
    Result result = Study.of(new TeamOrder(), Contests.generate("elo", 50, 1, "{}")).solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }
}
