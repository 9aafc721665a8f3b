package org.matchproof.teamorder.check;

import java.util.Arrays;
import java.util.List;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.Wins;

/**
 * What the lines of a proof do to a {@link Region}; docs/proofs/team-order.md has the lemmas. A
 * line whose numbers do not fit a {@link Span} throws {@link ArithmeticException}, and proves
 * nothing.
 */
public final class Steps {
  private Steps() {}

  /** Returns one of the two regions into which a {@code split} or {@code pairing} divides one. */
  public static Region side(Region whole, Node line, boolean first) {
    Region side = new Region(whole);
    if (line.get("step").text().equals("split")) {
      Form form = Form.read(line.get("form"));
      long at = line.get("at").bigInteger().longValueExact();
      long above = form.kind() == Form.Kind.COUNT ? Math.incrementExact(at) : at;
      side.confine(form, first ? Long.MIN_VALUE : above, first ? at : Long.MAX_VALUE);
    } else {
      int match = line.get("match").integer(0, whole.instance().matchCount() - 1);
      int player = line.get("player").integer(0, whole.instance().playerCount() - 1);
      side.keep((m, p) -> first ? (m == match) == (p == player) : m != match || p != player);
    }
    return side;
  }

  /** Narrows a region by any other line. */
  public static void apply(Region region, Node line, Budget budget) {
    switch (line.get("step").text()) {
      case "floor" -> region.suppose(line.get("value").nonNegative());
      case "weigh" -> weigh(region, line, budget);
      case "profile" -> profile(region, budget);
      case "product" -> product(region, line, budget);
      case "median" -> median(region);
      case "saddle" ->
          saddle(region, Form.readTilt(line.get("low")), Form.readTilt(line.get("high")));
      case "cut" ->
          new Spectrum(region.levels(), Form.readTilt(line.get("tilt"))).cut(region, line);
      case "surplus" -> Spectrum.cap(region, Form.cut(line.get("index").count()));
      default -> throw new Refuted("the step is unknown");
    }
  }

  /**
   * The prices bound a weighted sum of forms from above, and the ranges bound it from below. No
   * pairing can lose, and no form can gain, more than the room between the two.
   */
  private static void weigh(Region region, Node line, Budget budget) {
    List<Form> forms = line.get("forms").map(Form::read);
    long[] multipliers = line.get("multipliers").longs();
    long[] prices = line.get("prices").longs();
    Levels levels = region.levels();
    Refuted.unless(multipliers.length == forms.size(), "each form needs one multiplier");
    Refuted.unless(prices.length == region.instance().playerCount(), "each player needs one price");
    long[] weights = new long[levels.count()];
    Span[] terms = new Span[forms.size()];
    long room = 0;
    for (int i = 0; i < terms.length; i++) {
      budget.check();
      Span multiplier = Span.at(multipliers[i]);
      region.add(forms.get(i), multiplier, weights);
      terms[i] = region.range(forms.get(i)).times(multiplier);
      room = Math.subtractExact(room, terms[i].low());
    }
    for (long price : prices) {
      Refuted.unless(price >= 0, "a price is negative");
      room = Math.addExact(room, price);
    }
    long[] worth = new long[region.options().length];
    for (int match = 0; match < worth.length; match++) {
      worth[match] = worth(region, match, weights, prices);
      room = Math.addExact(room, worth[match]);
    }
    if (room < 0) {
      region.cap(Rational.ZERO);
      return;
    }
    for (int i = 0; i < terms.length; i++) {
      long most = Math.addExact(terms[i].low(), room);
      if (multipliers[i] != 0 && most < terms[i].high()) {
        long end = Span.at(most).over(Span.at(Math.absExact(multipliers[i]))).high();
        boolean rising = multipliers[i] > 0;
        region.confine(forms.get(i), rising ? Long.MIN_VALUE : -end, rising ? end : Long.MAX_VALUE);
      }
    }
    for (int match = 0; match < worth.length; match++) {
      worth[match] = Math.subtractExact(worth[match], room);
    }
    region.keep(
        (match, player) -> weights[levels.of(match, player)] - prices[player] >= worth[match]);
  }

  private static long worth(Region region, int match, long[] weights, long[] prices) {
    long worth = Long.MIN_VALUE;
    for (int player : region.options()[match]) {
      long weight = weights[region.levels().of(match, player)];
      worth = Math.max(worth, Math.subtractExact(weight, prices[player]));
    }
    return worth;
  }

  /** The value rises with each chance, and the counts limit the i-th best chance of a line-up. */
  private static void profile(Region region, Budget budget) {
    Levels levels = region.levels();
    int[] rising = new int[region.options().length];
    for (int match = 0; match < rising.length; match++) {
      for (int player : region.options()[match]) {
        rising[match] = Math.max(rising[match], levels.of(match, player));
      }
    }
    Arrays.sort(rising);
    int[] living = region.living();
    for (int i = 1; i < living.length; i++) {
      Span count = region.known(Form.count(living[i])).orElse(Span.of(rising.length));
      for (int place = 0; place < rising.length - Math.max(0, count.high() / Span.UNIT); place++) {
        rising[place] = Math.min(rising[place], living[i - 1]);
      }
    }
    List<Rational> chances = Arrays.stream(rising).mapToObj(levels::chance).toList();
    region.cap(Wins.of(chances, budget).atLeast(region.instance().target()));
  }

  /** No line-up has a larger product of chances than one in which each match has its best buy. */
  private static void product(Region region, Node line, Budget budget) {
    TeamOrderInstance instance = region.instance();
    Refuted.unless(instance.target() == instance.matchCount(), "not every match must be won");
    LineUp lineUp = LineUp.of(line.get("lineup").indices(instance.playerCount()));
    Rational value = instance.value(lineUp, budget);
    List<Rational> prices =
        line.get("prices").items(instance.playerCount()).stream().map(Node::rational).toList();
    for (int player = 0; player < prices.size(); player++) {
      int excess = prices.get(player).compareTo(Rational.ONE);
      Refuted.unless(
          excess == 0 || (excess > 0 && lineUp.players().contains(player)),
          "a price must be at least 1, and 1 outside the line-up");
    }
    for (int match = 0; match < instance.matchCount(); match++) {
      budget.check();
      int own = lineUp.player(match);
      Rational worth = instance.win(own, match).divide(prices.get(own));
      for (int player : region.options()[match]) {
        Refuted.unless(
            instance.win(player, match).divide(prices.get(player)).isAtMost(worth),
            "a match has a better buy");
      }
    }
    region.cap(value);
  }

  /** A median is the mean rounded up or down, so a mean below target - 1 loses half the time. */
  private static void median(Region region) {
    Refuted.unless(region.floor().isAtLeast(Rational.HALF), "the floor is below 1/2");
    region.confine(Form.mean(0), oneShort(region).low(), Long.MAX_VALUE);
  }

  /**
   * A reverse of Chernoff's bound. If between two tilts a line-up expects about one win less than
   * the target, that is its likeliest number of wins there, so a large scale makes it lose often.
   */
  private static void saddle(Region region, int low, int high) {
    int matches = region.options().length;
    Refuted.unless(
        low <= high
            && high <= 0
            && region.range(Form.mean(high)).low() >= oneShort(region).high()
            && region.range(Form.mean(low)).high() <= saddleMean(region),
        "the saddle may lie outside these tilts");
    Span width = Series.log(Levels.radius(high).divide(Levels.radius(low)));
    Span most =
        Spectrum.logOfTail(region.levels(), low, region.floor())
            .plus(Series.log(Rational.of(1 + 3L * matches)).over(2))
            .plus(width.times(width).over(8).times(matches));
    region.confine(Form.scale(low), Long.MIN_VALUE, most.high());
  }

  /** The most that a line-up may expect at the lower tilt of a {@code saddle}. */
  public static long saddleMean(Region region) {
    return oneShort(region).plus(Span.ONE.over(region.instance().target() + 2L)).low();
  }

  private static Span oneShort(Region region) {
    return Span.of(region.instance().target() - 1);
  }
}
