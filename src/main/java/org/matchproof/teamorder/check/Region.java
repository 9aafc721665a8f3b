package org.matchproof.teamorder.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.teamorder.Wins;

/**
 * What is known about the line-ups of one branch of a proof. Each that is better than every floor
 * so far uses only these pairings, has each form within its range, and is worth at most the
 * ceiling. The search and the checker change a region by the same {@link Step}s.
 */
public final class Region {
  private final Levels levels;
  private final Map<Form, Span> ranges;
  private final Map<Form, Cut> cuts;
  private int[][] options;
  private int[] living;
  private Rational floor = Rational.ZERO;
  private Rational ceiling = Rational.ONE;

  /** An inequality that the line-ups above a floor meet, with a weight for each living level. */
  record Cut(List<Span> weights, long least, int tilt, Rational floor, Span logOfTail) {}

  /** All line-ups. */
  public Region(Levels levels) {
    this.levels = levels;
    this.ranges = new HashMap<>();
    this.cuts = new HashMap<>();
    this.options = new int[levels.instance().matchCount()][];
    Arrays.fill(options, IntStream.range(0, levels.instance().playerCount()).toArray());
    this.living = IntStream.range(0, levels.count()).toArray();
  }

  public Region(Region original) {
    this.levels = original.levels;
    this.ranges = new HashMap<>(original.ranges);
    this.cuts = new HashMap<>(original.cuts);
    this.options = original.options;
    this.living = original.living;
    this.floor = original.floor;
    this.ceiling = original.ceiling;
  }

  public Levels levels() {
    return levels;
  }

  /** The players who may take each match, in rising order. The caller must not change them. */
  public int[][] options() {
    return options;
  }

  /** The levels of those pairings, in rising order. The caller must not change them. */
  public int[] living() {
    return living;
  }

  /** About how many numbers it holds. */
  public long size() {
    long size =
        12L * ranges.size()
            + 4L * cuts.size() * living.length
            + (long) cuts.size() * levels.count() / 2;
    for (int[] players : options) {
      size += 3 + players.length / 2;
    }
    return size;
  }

  /** The latest floor. */
  public Rational floor() {
    return floor;
  }

  public Rational ceiling() {
    return ceiling;
  }

  /** Whether it is known to hold no line-up above the floor. */
  public boolean isClosed() {
    return ceiling.signum() == 0 || ceiling.isAtMost(floor);
  }

  /** Returns what a match of each living level adds to a form. */
  public IntFunction<Span> table(Form form) {
    return form.kind() == Form.Kind.CUT ? cut(form).weights()::get : levels.table(form);
  }

  Cut cut(Form name) {
    return Optional.ofNullable(cuts.get(name)).orElseThrow(() -> new Refuted("no such cut"));
  }

  /** Returns a form's range, if a step has named the form. */
  public Optional<Span> known(Form form) {
    return Optional.ofNullable(ranges.get(form));
  }

  /** Returns a form's range. Until a step narrows it, each match may have any of its options. */
  public Span range(Form form) {
    return known(form).orElseGet(() -> widest(table(form)));
  }

  private Span widest(IntFunction<Span> table) {
    Span sum = Span.ZERO;
    for (int match = 0; match < options.length; match++) {
      long low = Long.MAX_VALUE;
      long high = Long.MIN_VALUE;
      for (int player : options[match]) {
        Span share = table.apply(levels.of(match, player));
        low = Math.min(low, share.low());
        high = Math.max(high, share.high());
      }
      sum = sum.plus(new Span(low, high));
    }
    return sum;
  }

  void suppose(Rational value) {
    floor = value;
  }

  void cap(Rational value) {
    ceiling = ceiling.min(value);
  }

  void confine(Form form, long low, long high) {
    Span range = range(form).meet(new Span(low, high));
    if (form.kind() == Form.Kind.COUNT) {
      range = range.wholes();
    }
    ranges.put(form, range);
    if (range.low() > range.high()) {
      cap(Rational.ZERO);
    }
  }

  void replace(Form name, Cut cut) {
    cuts.put(name, cut);
    ranges.remove(name);
    confine(name, cut.least(), Long.MAX_VALUE);
  }

  /** A test of a pairing. */
  interface Filter {
    boolean keeps(int match, int player);
  }

  void keep(Filter filter) {
    int[][] kept = new int[options.length][];
    BitSet alive = new BitSet();
    int[] players = new int[levels.instance().playerCount()];
    for (int match = 0; match < kept.length; match++) {
      int count = 0;
      for (int player : options[match]) {
        if (filter.keeps(match, player)) {
          players[count++] = player;
          alive.set(levels.of(match, player));
        }
      }
      if (count == 0) {
        cap(Rational.ZERO);
        return;
      }
      kept[match] = count == options[match].length ? options[match] : Arrays.copyOf(players, count);
    }
    options = kept;
    living = alive.stream().toArray();
  }

  /**
   * The prices bound a weighted sum of forms from above, and the ranges bound it from below. No
   * pairing can lose, and no form can gain, more than the room between the two.
   */
  void weigh(List<Form> forms, long[] multipliers, long[] prices, Budget budget) {
    Refuted.unless(multipliers.length == forms.size(), "each form needs one multiplier");
    Refuted.unless(prices.length == levels.instance().playerCount(), "each player needs one price");
    long[] weights = new long[levels.count()];
    Span[] terms = new Span[forms.size()];
    long room = 0;
    for (int i = 0; i < terms.length; i++) {
      budget.check();
      IntFunction<Span> table = table(forms.get(i));
      Span multiplier = Span.at(multipliers[i]);
      for (int level : living) {
        weights[level] = Math.addExact(weights[level], table.apply(level).times(multiplier).high());
      }
      terms[i] = range(forms.get(i)).times(multiplier);
      room = Math.subtractExact(room, terms[i].low());
    }
    for (long price : prices) {
      Refuted.unless(price >= 0, "a price is negative");
      room = Math.addExact(room, price);
    }
    long[] worth = new long[options.length];
    for (int match = 0; match < worth.length; match++) {
      worth[match] = Long.MIN_VALUE;
      for (int player : options[match]) {
        long net = Math.subtractExact(weights[levels.of(match, player)], prices[player]);
        worth[match] = Math.max(worth[match], net);
      }
      room = Math.addExact(room, worth[match]);
    }
    if (room < 0) {
      cap(Rational.ZERO);
      return;
    }
    for (int i = 0; i < terms.length; i++) {
      long most = Math.addExact(terms[i].low(), room);
      if (multipliers[i] != 0 && most < terms[i].high()) {
        long end = Span.at(most).over(Span.at(Math.absExact(multipliers[i]))).high();
        boolean rising = multipliers[i] > 0;
        confine(forms.get(i), rising ? Long.MIN_VALUE : -end, rising ? end : Long.MAX_VALUE);
      }
    }
    for (int match = 0; match < worth.length; match++) {
      worth[match] = Math.subtractExact(worth[match], room);
    }
    keep((match, player) -> weights[levels.of(match, player)] - prices[player] >= worth[match]);
  }

  /** The value rises with each chance, and the counts limit the i-th best chance of a line-up. */
  void profile(Budget budget) {
    int[] rising = new int[options.length];
    for (int match = 0; match < rising.length; match++) {
      for (int player : options[match]) {
        rising[match] = Math.max(rising[match], levels.of(match, player));
      }
    }
    Arrays.sort(rising);
    for (int i = 1; i < living.length; i++) {
      long most = known(Form.count(living[i])).orElse(Span.of(rising.length)).high() / Span.UNIT;
      for (int place = 0; place < rising.length - Math.max(0, most); place++) {
        rising[place] = Math.min(rising[place], living[i - 1]);
      }
    }
    cap(
        Wins.of(Arrays.stream(rising).mapToObj(levels::chance).toList(), budget)
            .atLeast(levels.instance().target()));
  }
}
