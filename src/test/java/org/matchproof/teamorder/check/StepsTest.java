package org.matchproof.teamorder.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchproof.core.solving.Derivation.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.teamorder.Contests;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrder;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.testing.Json;

/** Whatever numbers a step is given, it must keep every line-up above the floor. */
class StepsTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final Node SURPLUS = step("surplus").put("index", 0).build();

  private static TeamOrderInstance contest(int matches, Random random) {
    Contests.Kind kind = Contests.Kind.pick(random);
    return Contests.draw(
        kind == Contests.Kind.UNDERFLOWING ? Math.min(3, matches) : matches, kind, random);
  }

  private static Span sum(Region region, Form form, int[] lineUp) {
    return IntStream.range(0, lineUp.length)
        .mapToObj(match -> region.table(form).apply(region.levels().of(match, lineUp[match])))
        .reduce(Span.ZERO, Span::plus);
  }

  private static boolean holds(Region region, List<Form> forms, int[] lineUp, Rational value) {
    return value.isAtMost(region.ceiling())
        && IntStream.range(0, lineUp.length)
            .allMatch(match -> Arrays.binarySearch(region.options()[match], lineUp[match]) >= 0)
        && forms.stream()
            .filter(form -> region.known(form).isPresent())
            .map(form -> sum(region, form, lineUp).meet(region.range(form)))
            .allMatch(common -> common.low() <= common.high());
  }

  private static List<Form> forms(Levels levels, int tilt, int lower) {
    List<Form> forms =
        new ArrayList<>(
            List.of(
                Form.mean(0),
                Form.mean(tilt),
                Form.scale(tilt),
                Form.mean(lower),
                Form.scale(lower),
                Form.cut(0)));
    for (int k = 1; k <= levels.harmonics(); k++) {
      forms.addAll(List.of(Form.real(tilt, k), Form.imaginary(tilt, k)));
    }
    IntStream.range(0, Math.min(6, levels.count())).mapToObj(Form::count).forEach(forms::add);
    return forms;
  }

  private static Node weigh(List<Form> forms, long[] multipliers, long... prices) {
    return step("weigh")
        .put("forms", Node.array(forms, Form::write))
        .put("multipliers", Node.wholes(multipliers))
        .put("prices", Node.wholes(prices))
        .build();
  }

  /** Takes the tangents of some harmonics, so far from the centres of their ranges. */
  private static Node cut(Region region, int tilt, IntPredicate some, long offset, long slope) {
    List<Node> tangents =
        IntStream.rangeClosed(1, region.levels().harmonics())
            .filter(some)
            .mapToObj(
                k ->
                    Node.wholes(
                        k,
                        region.range(Form.real(tilt, k)).middle() + offset,
                        region.range(Form.imaginary(tilt, k)).middle() - offset))
            .toList();
    return step("cut")
        .put("index", 0)
        .put("tilt", tilt)
        .put("tangents", Node.array(tangents))
        .put("slope", slope)
        .build();
  }

  private static Node anyStep(Region region, List<Form> forms, int tilt, int lower, Random random) {
    int players = region.instance().playerCount();
    long scale = 1L << (30 + random.nextInt(18));
    return switch (random.nextInt(8)) {
      case 0 -> step("median").build();
      case 1 ->
          step("saddle").put("low", lower).put("high", random.nextBoolean() ? 0 : tilt).build();
      case 2 -> step("profile").build();
      case 3 -> SURPLUS;
      case 4, 5 ->
          cut(
              region,
              tilt,
              k -> random.nextBoolean(),
              random.nextLong(-scale, scale),
              1 + random.nextLong(Span.UNIT));
      default ->
          weigh(
              random.ints(2, 0, forms.size()).mapToObj(forms::get).toList(),
              random.longs(2, -Span.UNIT, Span.UNIT).toArray(),
              random.longs(players, 0, scale).toArray());
    };
  }

  /** Follows one line-up, just above the floor, through splits that pass close by it. */
  @Property(seed = "1", tries = 250)
  void noStepOrSplitLosesALineUpAboveTheFloor(@ForAll long seed) {
    Random random = new Random(seed);
    TeamOrderInstance instance = contest(1 + random.nextInt(6), random);
    int[] lineUp = Contests.anyLineUp(instance, random);
    Rational value = instance.value(LineUp.of(lineUp), BUDGET);
    if (value.signum() == 0) {
      return;
    }
    int tilt = random.nextInt(300) - 200;
    int lower = Math.min(0, tilt) - random.nextInt(100);
    Region region = new Region(new Levels(instance));
    List<Form> forms = forms(region.levels(), tilt, lower);
    region.suppose(value.subtract(value.multiply(Rational.parse("1e-30"))));
    for (int turn = 0; turn < 120; turn++) {
      Form form = forms.get(random.nextInt(forms.size()));
      Region next = new Region(region);
      try {
        if (random.nextInt(3) == 0) {
          Steps.apply(next, anyStep(region, forms, tilt, lower, random), BUDGET);
        } else if (random.nextInt(20) == 0) {
          int match = random.nextInt(lineUp.length);
          int player = random.nextInt(instance.playerCount());
          Node line = step("pairing").put("match", match).put("player", player).build();
          next = Steps.side(region, line, lineUp[match] == player);
        } else {
          Span own = sum(region, form, lineUp);
          boolean below = random.nextBoolean();
          long distance = 1 + random.nextLong(1L << (10 + random.nextInt(38)));
          long at = below ? own.high() + distance - 1 : own.low() - distance;
          next =
              Steps.side(
                  region, step("split").put("form", form.write()).put("at", at).build(), below);
        }
      } catch (Refuted | ArithmeticException refused) {
        continue;
      }
      region = next;
      assertThat(holds(region, forms, lineUp, value)).as("turn %d", turn).isTrue();
    }
  }

  /** With one line-up left, the tangents leave no slack to hide a wrong sign or rounding in. */
  @Property(seed = "2", tries = 100)
  void aCutMeetsTheValueOfASingleLineUpFromAbove(@ForAll long seed) {
    Random random = new Random(seed);
    TeamOrderInstance instance = Contests.draw(1 + random.nextInt(20), Contests.Kind.PLAIN, random);
    int[] lineUp = Contests.anyLineUp(instance, random);
    Rational value = instance.value(LineUp.of(lineUp), BUDGET);
    if (value.min(Rational.ONE.subtract(value)).isBelow(Rational.of(1, 100))) {
      return;
    }
    Region region = new Region(new Levels(instance));
    region.keep((match, player) -> lineUp[match] == player);
    region.suppose(value.subtract(Rational.parse("1e-30")));
    int tilt = random.nextInt(41) - 20;

    Span z =
        Spectrum.logOfTail(region.levels(), tilt, value)
            .minus(sum(region, Form.scale(tilt), lineUp));
    Steps.apply(region, cut(region, tilt, k -> true, 0, Series.exp(z).middle()), BUDGET);
    Steps.apply(region, SURPLUS, BUDGET);
    assertThat(region.ceiling()).isBetween(value, value.add(Rational.parse("1e-9")));
  }

  /** Each line lacks one condition. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2 | 'median'                                                    | below 1/2
          2 | 'saddle', 'low': -10, 'high': 0                             | outside these tilts
          1 | 'saddle', 'low': -10, 'high': 0                             | outside these tilts
          1 | 'saddle', 'low': -640, 'high': 1                            | outside these tilts
          1 | 'saddle', 'low': -640, 'high': -641                         | outside these tilts
          2 | 'saddle', 'low': -640, 'high': 0                            | outside these tilts
          1 | 'product', 'lineup': [1, 0], 'prices': [1, 1, 1]            | not every match
          2 | 'product', 'lineup': [0, 1], 'prices': [1, 1, 1]            | better buy
          2 | 'product', 'lineup': [0, 0], 'prices': [1, 1, 1]            | plays twice
          2 | 'product', 'lineup': [0, 2], 'prices': [1, 9, 1]            | 1 outside the line-up
          2 | 'product', 'lineup': [0, 2], 'prices': [0.1, 1, 0.01]       | at least 1
          2 | 'surplus', 'index': 0                                       | no such cut
          2 | 'cut', 'index': 0, 'tilt': 5, 'tangents': [], 'slope': 0    | must be positive
          2 | 'cut', 'index': 8, 'tilt': 5, 'tangents': [], 'slope': 1    | from 0 to 7
          2 | 'cut', 'tilt': 5, 'tangents': [[1,0,0], [1,0,0]], 'slope': 1 | tangents
          2 | 'weigh', 'forms': [], 'multipliers': [], 'prices': [0,-1,0] | is negative
          2 | 'weigh', 'forms': [], 'multipliers': [], 'prices': [0, 0]   | needs one price
          2 | 'weigh', 'forms': [], 'multipliers': [1], 'prices': [0,0,0] | one multiplier
          2 | 'weigh', 'forms': [['mean', 0, 1]]                          | forms
          2 | 'weigh', 'forms': [['real',0,2]], 'multipliers': [1], 'prices': [0,0,0] | no such harmonic
          2 | 'weigh', 'forms': [], 'multipliers': [], 'prices': [9e18, 9e18, 0]      | overflow
          """)
  void aLemmaIsRefusedWithoutItsConditions(int target, String line, String reason) {
    Node contest =
        Json.of(
            "{'players': ['a', 'b', 'c'], 'opponents': ['x', 'y'],"
                + " 'win': [[0.5, 0.5], [0.75, 0.5], [0.1, 0.1]]}");
    Region region = new Region(new Levels(new TeamOrder().read(contest).withTarget(target)));
    region.suppose(Rational.of(49, 100));
    assertThatThrownBy(() -> Steps.apply(region, Json.of("{'step': " + line + "}"), BUDGET))
        .isInstanceOfAny(Refuted.class, InputException.class, ArithmeticException.class)
        .hasMessageContaining(reason);
  }
}
