package org.matchproof.teamorder.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.teamorder.Contests;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;

/** Whatever numbers a step is given, it must keep every line-up above the floor. */
class StepsTest {
  private static final Budget BUDGET = Budget.unlimited();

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

  private static Step anyStep(Region region, List<Form> forms, int tilt, int lower, Random random) {
    List<Form> some = random.ints(2, 0, forms.size()).mapToObj(forms::get).toList();
    return switch (random.nextInt(8)) {
      case 0 -> new Step.Median();
      case 1 -> new Step.Saddle(lower, random.nextBoolean() ? 0 : tilt);
      case 2 -> new Step.Profile();
      case 3 -> new Step.Surplus(0);
      case 4, 5 ->
          new Step.Cut(
              0,
              tilt,
              BitSet.valueOf(new long[] {random.nextLong()}),
              1 + random.nextLong(Span.UNIT));
      default ->
          new Step.Weigh(
              some,
              Node.wholes(random.longs(2, -Span.UNIT, Span.UNIT).toArray()),
              Node.wholes(
                  random
                      .longs(
                          region.levels().instance().playerCount(),
                          0,
                          1L << (30 + random.nextInt(18)))
                      .toArray()));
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
          anyStep(region, forms, tilt, lower, random).apply(next, BUDGET);
        } else if (random.nextInt(20) == 0) {
          int match = random.nextInt(lineUp.length);
          int player = random.nextInt(instance.playerCount());
          next = new Split.Pairing(match, player).side(region, lineUp[match] == player);
        } else {
          Span own = sum(region, form, lineUp);
          boolean below = random.nextBoolean();
          long distance = 1 + random.nextLong(1L << (10 + random.nextInt(38)));
          next =
              new Split.Threshold(form, below ? own.high() + distance - 1 : own.low() - distance)
                  .side(region, below);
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
    BitSet all = new BitSet();
    all.set(1, lineUp.length + 1);
    Span z =
        Spectrum.logOfTail(region.levels(), tilt, value)
            .minus(sum(region, Form.scale(tilt), lineUp));
    new Step.Cut(0, tilt, all, Series.exp(z).middle()).apply(region, BUDGET);
    new Step.Surplus(0).apply(region, BUDGET);
    assertThat(region.ceiling()).isBetween(value, value.add(Rational.parse("1e-9")));
  }

  @Test
  void aLemmaIsRefusedWithoutItsConditions() {
    Region region = new Region(new Levels(Contests.generate("elo", 3, 1, "{}")));
    region.suppose(Rational.of(49, 100));
    Node none = Node.wholes(new long[0]);
    Map.of(
            "below 1/2", new Step.Median(),
            "outside these tilts", new Step.Saddle(-10, 0),
            "not every match", new Step.Product(Collections.nCopies(3, Rational.ONE)),
            "no such cut", new Step.Surplus(0),
            "must be positive", new Step.Cut(0, 5, new BitSet(), 0),
            "is negative", new Step.Weigh(List.of(), none, Node.wholes(0L, -1L, 0L)),
            "needs one price", new Step.Weigh(List.of(), none, none),
            "no such harmonic",
                new Step.Weigh(List.of(Form.real(0, 3)), Node.wholes(1L), Node.wholes(0L, 0L, 0L)))
        .forEach(
            (reason, step) ->
                assertThatThrownBy(() -> step.apply(region, BUDGET))
                    .isInstanceOf(Refuted.class)
                    .hasMessageContaining(reason));
  }
}
