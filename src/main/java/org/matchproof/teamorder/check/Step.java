package org.matchproof.teamorder.check;

import java.util.BitSet;
import java.util.List;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.solving.Derivation;

/**
 * A line of a proof that narrows a {@link Region}. docs/proofs/team-order.md has the lemmas. A step
 * whose numbers do not fit a {@link Span} throws {@link ArithmeticException}, and proves nothing.
 */
public sealed interface Step {
  void apply(Region region, Budget budget);

  Node write();

  /** From here on, only line-ups above this value count. */
  record Floor(Rational value) implements Step {
    @Override
    public void apply(Region region, Budget budget) {
      region.suppose(value);
    }

    @Override
    public Node write() {
      return Derivation.step("floor").put("value", value).build();
    }
  }

  /** The duals of an assignment problem with side constraints: {@link Region#weigh}. */
  record Weigh(List<Form> forms, Node multipliers, Node prices) implements Step {
    @Override
    public void apply(Region region, Budget budget) {
      region.weigh(forms, multipliers.longs(), prices.longs(), budget);
    }

    @Override
    public Node write() {
      return Derivation.step("weigh")
          .put("forms", Node.array(forms, Form::write))
          .put("multipliers", multipliers)
          .put("prices", prices)
          .build();
    }
  }

  /** A linear function above the value: {@link Spectrum#cut}. */
  record Cut(int index, int tilt, BitSet tangents, long slope) implements Step {
    @Override
    public void apply(Region region, Budget budget) {
      new Spectrum(region.levels(), tilt).cut(region, Form.cut(index), tangents, slope);
    }

    @Override
    public Node write() {
      return Derivation.step("cut")
          .put("index", index)
          .put("tilt", tilt)
          .put("tangents", Node.wholes(tangents.stream().toArray()))
          .put("slope", Long.toString(slope))
          .build();
    }
  }

  /** The ceiling that the range of a cut gives: {@link Spectrum#cap}. */
  record Surplus(int index) implements Step {
    @Override
    public void apply(Region region, Budget budget) {
      Spectrum.cap(region, Form.cut(index));
    }

    @Override
    public Node write() {
      return Derivation.step("surplus").put("index", index).build();
    }
  }

  /** The ceiling that the counts give: {@link Region#profile}. */
  record Profile() implements Step {
    @Override
    public void apply(Region region, Budget budget) {
      region.profile(budget);
    }

    @Override
    public Node write() {
      return Derivation.step("profile").build();
    }
  }

  /** A median is the mean rounded up or down, so a mean below target - 1 loses half the time. */
  record Median() implements Step {
    @Override
    public void apply(Region region, Budget budget) {
      Refuted.unless(region.floor().isAtLeast(Rational.HALF), "the floor is below 1/2");
      region.confine(Form.mean(0), oneShort(region).low(), Long.MAX_VALUE);
    }

    @Override
    public Node write() {
      return Derivation.step("median").build();
    }
  }

  /**
   * A reverse of Chernoff's bound. If between two tilts a line-up expects about one win less than
   * the target, that is its likeliest number of wins there, so a large scale makes it lose often.
   */
  record Saddle(int low, int high) implements Step {
    /** The most that a line-up may expect at the lower tilt. */
    public static long mean(Region region) {
      return oneShort(region).plus(Span.ONE.over(region.levels().instance().target() + 2L)).low();
    }

    @Override
    public void apply(Region region, Budget budget) {
      int matches = region.options().length;
      Refuted.unless(
          low <= high
              && high <= 0
              && region.range(Form.mean(high)).low() >= oneShort(region).high()
              && region.range(Form.mean(low)).high() <= mean(region),
          "the saddle may lie outside these tilts");
      Span width = Series.log(Levels.radius(high).divide(Levels.radius(low)));
      Span most =
          Spectrum.logOfTail(region.levels(), low, region.floor())
              .plus(Series.log(Rational.of(1 + 3L * matches)).over(2))
              .plus(width.times(width).over(8).times(matches));
      region.confine(Form.scale(low), Long.MIN_VALUE, most.high());
    }

    @Override
    public Node write() {
      return Derivation.step("saddle").put("low", low).put("high", high).build();
    }
  }

  /** Winning every match has the product of the chances, which prices of at least 1 bound. */
  record Product(List<Rational> prices) implements Step {
    @Override
    public void apply(Region region, Budget budget) {
      var instance = region.levels().instance();
      Refuted.unless(instance.target() == instance.matchCount(), "not every match must be won");
      Refuted.unless(
          prices.size() == instance.playerCount()
              && prices.stream().allMatch(Rational.ONE::isAtMost),
          "each player needs a price of at least 1");
      Rational product = Rational.ONE;
      for (Rational price : prices) {
        budget.check();
        product = product.multiply(price);
      }
      for (int match = 0; match < instance.matchCount(); match++) {
        budget.check();
        Rational worth = Rational.ZERO;
        for (int player : region.options()[match]) {
          worth = worth.max(instance.win(player, match).divide(prices.get(player)));
        }
        product = product.multiply(worth);
      }
      region.cap(product);
    }

    @Override
    public Node write() {
      return Derivation.step("product").put("prices", Node.array(prices, Node::of)).build();
    }
  }

  private static Span oneShort(Region region) {
    return Span.of(region.levels().instance().target() - 1);
  }
}
