package org.matchproof.teamorder.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.teamorder.TeamOrderInstance;

/**
 * What is known about the line-ups of one branch of a proof. Each that is better than every floor
 * so far uses only these pairings, has each form within its range, and is worth at most the
 * ceiling. The search and the checker change a region by the same {@link Steps}.
 */
public final class Region {
  private final Levels levels;
  private final Map<Form, Span> ranges;
  private final Map<Form, Cut> cuts;

  /** The ranges that the options alone give, shared with the regions that have the same options. */
  private Map<Form, Span> widest = new HashMap<>();

  private int[][] options;
  private int[] living;
  private Rational floor = Rational.ZERO;
  private Rational ceiling = Rational.ONE;
  private boolean closed;

  /** An inequality that the line-ups above a floor meet, with a weight for each living level. */
  record Cut(IntFunction<Span> weights, long least, int tilt, Rational floor, Span logOfTail) {}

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
    this.widest = original.widest;
    this.options = original.options;
    this.living = original.living;
    this.floor = original.floor;
    this.ceiling = original.ceiling;
    this.closed = original.closed;
  }

  public TeamOrderInstance instance() {
    return levels.instance();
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
        40
            + 12L * (ranges.size() + widest.size())
            + living.length / 2
            + (long) cuts.size() * levels.count();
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
    return closed;
  }

  /** Returns what a match of each living level adds to a form. */
  public IntFunction<Span> table(Form form) {
    return form.kind() == Form.Kind.CUT ? cut(form).weights() : levels.table(form);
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
    return known(form).orElseGet(() -> widest.computeIfAbsent(form, this::extremes));
  }

  private Span extremes(Form form) {
    IntFunction<Span> table = table(form);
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
    closed = ceiling.isAtMost(floor);
  }

  void cap(Rational value) {
    ceiling = ceiling.min(value);
    closed = ceiling.isAtMost(floor);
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
    ranges.put(name, extremes(name));
    confine(name, cut.least(), Long.MAX_VALUE);
  }

  /** A test of a pairing. */
  public interface Filter {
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
    if (!Arrays.equals(options, kept)) {
      options = kept;
      living = alive.stream().toArray();
      widest = new HashMap<>();
    }
  }

  /** Adds a multiple of a form to the weights of the living levels, rounding up. */
  void add(Form form, Span factor, long[] weights) {
    IntFunction<Span> table = table(form);
    for (int level : living) {
      weights[level] = Math.addExact(weights[level], table.apply(level).times(factor).high());
    }
  }
}
