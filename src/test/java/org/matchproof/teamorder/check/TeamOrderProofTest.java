package org.matchproof.teamorder.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Search;
import org.matchproof.io.JsonReader;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.teamorder.Contests;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrder;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.exact.fourier.Fourier;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Json;
import org.matchproof.testing.Planted;
import org.matchproof.testing.Proofs;

class TeamOrderProofTest {
  private static final Settings ONE = Agreement.ONE_THREAD;

  private static Instance<TeamOrderInstance, LineUp> drawn(
      String family, int size, long seed, String parameters) {
    return Instance.of(new TeamOrder(), Contests.generate(family, size, seed, parameters));
  }

  @Property(seed = "1", tries = 50)
  void everyMethodThatProvesProvesTheOptimumAndNoLess(@ForAll long seed) {
    Random random = new Random(seed);
    Contests.Kind kind = Contests.Kind.pick(random);
    var data =
        Contests.draw(1 + random.nextInt(kind == Contests.Kind.UNDERFLOWING ? 3 : 5), kind, random);
    var instance = Instance.of(new TeamOrder(), data);
    for (var method : instance.problem().methods()) {
      if (method.proves(data) && method.obstacle(data).isEmpty()) {
        Proofs.assertProve(
            instance,
            Proofs.of(instance, ONE.withMethod(method.name())),
            Optional.of(Contests.optimum(data)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "elo, 9, 7, cut",
    "elo, 9, 2, saddle",
    "wide, 8, 5, median",
    "two-tier-tenths, 12, 7, split",
    "three-values, 14, 8, profile",
    "noisy, 8, 8, product"
  })
  void noDamageProvesATighterBound(String family, int size, int target, String step) {
    var instance = drawn(family, size, 1, "{'reserves': 1, 'target': " + target + "}");
    List<Node> lines = Proofs.of(instance, ONE);
    assertThat(lines).anyMatch(line -> line.find("step").equals(Optional.of(Node.of(step))));
    assertThat(Proofs.refutation(instance, lines)).isEmpty();
    Proofs.assertUnforgeable(instance, lines, 15, new Random(size));
  }

  @Property(seed = "2", tries = 10)
  void aProofFailsForABetterNeighbour(@ForAll long seed) {
    var instance = drawn(seed % 2 == 0 ? "elo" : "wide", 8, seed, "{}");
    TeamOrderInstance data = instance.data();
    List<List<Rational>> win = new ArrayList<>(data.win());
    win.replaceAll(
        row ->
            row.stream().map(p -> p.add(Rational.ONE.subtract(p).divide(1_000_000_000))).toList());
    var neighbour =
        Instance.of(new TeamOrder(), TeamOrderInstance.of(data.players(), data.opponents(), win));
    List<Node> lines = Proofs.claiming(Proofs.of(instance, ONE), "hash", Node.of(neighbour.hash()));
    assertThat(Proofs.refutation(neighbour, lines).isPresent())
        .isEqualTo(lines.get(0).get("bound").rational().isBelow(Rational.ONE));
  }

  @Test
  void aFloorAboveTheBoundOrALeafTooEarlyIsRefuted() {
    var instance = drawn("two-tier-tenths", 12, 1, "{}");
    List<Node> lines = Proofs.of(instance, ONE);
    assertThat(Proofs.refutation(instance, Proofs.claiming(lines, "bound", Node.of("1/100"))))
        .hasValueSatisfying(reason -> assertThat(reason).contains("floor is above the bound"));
    int split =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).find("at").isPresent())
            .findFirst()
            .orElseThrow();
    assertThat(
            Proofs.refutation(
                instance, Proofs.changing(lines, split, line -> Json.of("{'step': 'leaf'}"))))
        .hasValueSatisfying(reason -> assertThat(reason).contains("may beat the bound"));
  }

  @Test
  void aStoppedSearchProvesTheBoundThatItHas() {
    var instance = drawn("two-tier", 20, 1, "{}");
    Set<Rational> bounds = new HashSet<>();
    for (int branches = 1; branches < 8; branches++) {
      var search =
          new Search<>(
              instance.problem(),
              instance.data(),
              new Context(ONE.withProving(true), Budget.unlimited()));
      instance.problem().start(search);
      search.run(new Fourier(branches));
      bounds.add(search.bound().orElseThrow());
      assertThat(Proofs.refutation(instance, Proofs.of(instance, search))).isEmpty();
    }
    assertThat(bounds).hasSizeGreaterThan(1);
  }

  /** Each fault makes the search call a line-up optimal that is not, on one of some contests. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "exact/fourier/Tree | if (!side.branch().region().isClosed()) { | if (side.branch().depth() == 0) { | uniform | 4",
        "check/Spectrum | Math.negateExact(constant.high()) | Span.UNIT / 4 - constant.high() | two-tier | 4",
        "check/Steps | .plus(Series.log(Rational.of(1 + 3L * matches)).over(2)) | .minus(Span.ONE) | uniform | 3",
        "check/Steps | oneShort(region).low(), | oneShort(region).low() + 2 * Span.UNIT, | elo | 3",
        "check/Steps | if (room < 0) { | if (room < Span.UNIT / 4) { | two-tier | 4"
      })
  void theProofOfAFaultySearchIsRefuted(
      String file, String sound, String faulty, String family, int target) {
    String parameters = "{'target': " + target + "}";
    Planted fault = Planted.fault("teamorder/" + file, sound, faulty);
    int wrong = 0;
    for (int seed = 1; seed <= 3; seed++) {
      int drawn = seed;
      var instance = drawn(family, 7, seed, parameters);
      Rational optimum =
          Study.of(instance).with(ONE.withMethod("subsets")).solve().value().orElseThrow();
      String start = Contests.justBelow(optimum).toString();
      List<Node> lines =
          JsonReader.readAll(
              fault.call(
                  () -> {
                    var same = drawn(family, 7, drawn, parameters);
                    var search = Proofs.pinned(same, ONE.withProving(true), Rational.parse(start));
                    return Proofs.of(same, search).stream()
                        .map(Node::toString)
                        .collect(Collectors.joining("\n"));
                  }));
      if (lines.get(0).get("bound").rational().isBelow(optimum)) {
        wrong++;
        assertThat(Proofs.refutation(instance, lines)).isPresent();
      }
    }
    assertThat(wrong).isPositive();
  }
}
