package org.matchproof.teamorder.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.core.solving.Search;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.teamorder.Contests;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrder;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.exact.fourier.Fourier;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Planted;
import org.matchproof.testing.Proofs;

/**
 * The heuristics nearly always find the optimum of a small contest, which would hide a search that
 * prunes too much. So here the searches go without them.
 */
class SearchesTest {
  private static final Settings ONE = Agreement.ONE_THREAD;
  private static final List<String> FAMILIES =
      List.of("elo", "noisy", "uniform", "wide", "two-tier", "two-tier-percent", "two-tier-tenths");

  @Property(seed = "1", tries = 150)
  void everyMethodFindsTheOptimumFromJustBelowIt(@ForAll long seed) {
    Random random = new Random(seed);
    Contests.Kind kind = Contests.Kind.pick(random);
    var data =
        Contests.draw(2 + random.nextInt(kind == Contests.Kind.UNDERFLOWING ? 2 : 4), kind, random);
    var instance = Instance.of(new TeamOrder(), data);
    Rational optimum = Contests.optimum(data);
    if (optimum.isInteger()) {
      return;
    }
    for (String method : Agreement.methods(instance)) {
      if (!method.equals("ilp")) {
        var search = Proofs.pinned(instance, ONE.withMethod(method), Contests.justBelow(optimum));
        assertThat(data.value(search.best().orElseThrow(), Budget.unlimited()))
            .as(method)
            .isEqualTo(optimum);
        assertThat(search.bound()).as(method).contains(optimum);
      }
    }
  }

  /** From these sizes on, the cuts do most of the pruning. */
  @Property(seed = "2", tries = 25)
  void theSearchesAgreeBeyondEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    int matches = 7 + random.nextInt(5);
    var data =
        Contests.generate(
                FAMILIES.get(random.nextInt(FAMILIES.size())),
                matches,
                seed,
                "{'reserves': " + random.nextInt(2) + "}")
            .withTarget(1 + random.nextInt(matches));
    var instance = Instance.of(new TeamOrder(), data);
    Rational optimum =
        Study.of(instance).with(ONE.withMethod("subsets")).solve().value().orElseThrow();
    if (optimum.isInteger()) {
      return;
    }
    Rational poor = optimum.divide(1 + random.nextInt(100));
    for (Rational start : List.of(Contests.justBelow(optimum), Contests.justBelow(poor))) {
      var search = Proofs.pinned(instance, ONE.withMethod("fourier"), start);
      assertThat(search.value()).contains(optimum);
      assertThat(search.bound()).contains(optimum);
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

  /** Their best line-ups have few uncertain matches, and saddle points far from their rivals'. */
  @ParameterizedTest
  @CsvSource({"5, 4, 16", "1, 0, 15"})
  void provesAFavouriteWithSureWinsInFewBranches(long seed, int reserves, int target) {
    var data =
        Contests.generate("two-tier-percent", 30, seed, "{'reserves': " + reserves + "}")
            .withTarget(target);
    var search = new Search<>(new TeamOrder(), data, Context.unlimited());
    Opening.start(search);
    search.run(new Fourier(200));
    assertThat(search.bound()).isEqualTo(search.value());
  }

  /** The pinned search must notice each fault on one of some contests. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "subsets/Subsets | rival -> rival.dominates(label) | label::dominates | subsets | BEYOND_DOUBLES",
        "subsets/AdaptiveTable | (safe > 0 ? 1 : 0) | (safe > 0 ? 0 : 1) | subsets | THREE_VALUES",
        "ThreeValues | size <= matches; | size == instance.target(); | three-values | THREE_VALUES",
        "AllWins | product.isAbove(gain[player]) | gain[player].signum() == 0 | all-wins | BEYOND_DOUBLES"
      })
  void aPlantedFaultLosesAnOptimum(
      String file, String sound, String faulty, String method, Contests.Kind kind) {
    assertFindsOptima(method, kind);
    Planted.fault("teamorder/exact/" + file, sound, faulty)
        .run(
            () ->
                assertThatThrownBy(() -> assertFindsOptima(method, kind))
                    .isInstanceOfAny(AssertionError.class, IllegalStateException.class));
  }

  private static void assertFindsOptima(String method, Contests.Kind kind) {
    for (int seed = 0; seed < 20; seed++) {
      int target = method.equals("all-wins") ? 4 : 1 + seed % 3;
      var data = Contests.draw(4, kind, new Random(seed)).withTarget(target);
      Rational optimum = Contests.optimum(data);
      if (!optimum.isInteger()) {
        var instance = Instance.of(new TeamOrder(), data);
        var search = Proofs.pinned(instance, ONE.withMethod(method), Contests.justBelow(optimum));
        assertThat(search.value()).contains(optimum);
      }
    }
  }

  @Test
  void aProofFallsBackOnExhaustionWhereTheTreeStalls() {
    Random random = new Random(1);
    Supplier<Rational> chance =
        () -> Rational.HALF.add(Rational.parse(random.nextInt(1000) + "e-25"));
    var win = Stream.generate(() -> Stream.generate(chance).limit(7).toList()).limit(7).toList();
    var data = TeamOrderInstance.of(Names.numbered("p", 7), Names.numbered("o", 7), win);
    var instance = Instance.of(new TeamOrder(), data);
    List<Node> lines = Proofs.of(instance, ONE);
    assertThat(lines.get(2).get("step").text()).isEqualTo("exhaustion");
    assertThat(Proofs.refutation(instance, lines)).isEmpty();
  }

  @Test
  void provesEveryFamilyFarBeyondTheTable() {
    for (String family : FAMILIES) {
      var instance = Instance.of(new TeamOrder(), Contests.generate(family, 28, 1, "{}"));
      var search = Proofs.pinned(instance, ONE.withProving(true), Rational.of(1, 10));
      assertThat(search.bound()).as(family).isEqualTo(search.value());
      assertThat(Proofs.refutation(instance, Proofs.of(instance, search))).as(family).isEmpty();
    }
  }

  @Property(seed = "3", tries = 30)
  void listsEveryOptimumOnce(@ForAll long seed) {
    Random random = new Random(seed);
    var data = Contests.draw(1 + random.nextInt(4), Contests.Kind.TIED, random);
    Rational optimum = Contests.optimum(data);
    List<LineUp> all = Contests.lineUps(data).stream().map(LineUp::of).toList();
    List<LineUp> listed = new ArrayList<>();
    new TeamOrder().optima(data, optimum, Context.unlimited(), listed::add);
    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(
            all.stream()
                .filter(lineUp -> data.value(lineUp, Budget.unlimited()).equals(optimum))
                .toList());
    assertThat(new TeamOrder().everySolution(data).orElseThrow())
        .containsExactlyInAnyOrderElementsOf(all);
  }
}
