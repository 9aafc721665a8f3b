package org.matchproof.teamorder.check;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.teamorder.TeamOrderInstance;

/** An instance's different chances in rising order, and what each adds to each {@link Form}. */
public final class Levels {
  /** So many tilts double the radius. */
  public static final int OCTAVE = 64;

  /** The tables are forgotten once they have this many entries. */
  private static final int MOST_ENTRIES = 1 << 22;

  private final TeamOrderInstance instance;
  private final List<Rational> chances;
  private final int[][] levels;
  private final Span[] cosines;
  private final Span[] sines;
  private final Map<Form, IntFunction<Span>> tables = new HashMap<>();

  public Levels(TeamOrderInstance instance) {
    this.instance = instance;
    this.chances = instance.win().stream().flatMap(List::stream).distinct().sorted().toList();
    Map<Rational, Integer> levelOf = new HashMap<>();
    chances.forEach(chance -> levelOf.put(chance, levelOf.size()));
    this.levels = new int[instance.matchCount()][];
    for (int match = 0; match < levels.length; match++) {
      int column = match;
      levels[match] =
          instance.win().stream().map(row -> row.get(column)).mapToInt(levelOf::get).toArray();
    }
    // An odd number of points avoids -1, where a factor can vanish.
    int points = (instance.matchCount() + 1) | 1;
    List<Span> angles =
        IntStream.range(0, points)
            .mapToObj(k -> Series.PI.times(Span.of(k).over(points)).times(2))
            .toList();
    this.cosines = angles.stream().map(Series::cos).toArray(Span[]::new);
    this.sines = angles.stream().map(Series::sin).toArray(Span[]::new);
  }

  /** Returns the radius for which a tilt stands. It rises with the tilt, and is 1 at 0. */
  public static Rational radius(int tilt) {
    int twos = Math.floorDiv(tilt, OCTAVE);
    return Rational.of(
        BigInteger.valueOf(OCTAVE + Math.floorMod(tilt, OCTAVE)).shiftLeft(Math.max(0, twos)),
        BigInteger.valueOf(OCTAVE).shiftLeft(Math.max(0, -twos)));
  }

  public TeamOrderInstance instance() {
    return instance;
  }

  public int count() {
    return chances.size();
  }

  public int of(int match, int player) {
    return levels[match][player];
  }

  public Rational chance(int level) {
    return chances.get(level);
  }

  /** The last harmonic; those beyond are the conjugates of these. */
  public int harmonics() {
    return cosines.length / 2;
  }

  /** The real part of a power of the first root of unity. */
  Span cos(long power) {
    return cosines[Math.floorMod(power, cosines.length)];
  }

  Span sin(long power) {
    return sines[Math.floorMod(power, sines.length)];
  }

  /** Returns what a match of each level adds to a form that is no cut. */
  IntFunction<Span> table(Form form) {
    if (form.kind() == Form.Kind.COUNT) {
      return level -> level >= form.index() ? Span.ONE : Span.ZERO;
    }
    if ((long) tables.size() * count() > MOST_ENTRIES) {
      tables.clear();
    }
    IntFunction<Span> table = tables.get(form);
    if (table == null) {
      IntFunction<Span> formula = formula(form);
      Span[] known = new Span[count()];
      table =
          level -> {
            if (known[level] == null) {
              known[level] = formula.apply(level);
            }
            return known[level];
          };
      tables.put(form, table);
    }
    return table;
  }

  private IntFunction<Span> formula(Form form) {
    int k = form.index();
    if (form.kind() == Form.Kind.MEAN || form.kind() == Form.Kind.SCALE) {
      Rational radius = radius(form.tilt());
      return level -> {
        Rational p = chance(level);
        BigInteger whole = p.denominator().multiply(radius.denominator());
        BigInteger won = p.numerator().multiply(radius.numerator());
        BigInteger sum = whole.subtract(p.numerator().multiply(radius.denominator())).add(won);
        return form.kind() == Form.Kind.MEAN ? Span.of(won, sum) : Series.log(sum, whole);
      };
    }
    Refuted.unless(k >= 1 && k <= harmonics(), "there is no such harmonic");
    IntFunction<Span> tilted = table(Form.mean(form.tilt()));
    if (form.kind() == Form.Kind.REAL) {
      // |1 - t + t z|^2 = 1 - 2 t (1 - t) (1 - cos a), where a is the angle of z.
      Span chord = Span.ONE.minus(cos(k)).times(2);
      return level -> {
        Span t = tilted.apply(level);
        return Series.log(Span.ONE.minus(t.times(Span.ONE.minus(t)).times(chord))).over(2);
      };
    }
    // arg(1 - t + t z) = a / 2 + atan((2 t - 1) tan(a / 2)).
    Span half = Series.PI.times(Span.of(k).over(cosines.length));
    Span tangent = Series.sin(half).over(Series.cos(half));
    return level ->
        half.plus(Series.atan(tilted.apply(level).times(2).minus(Span.ONE).times(tangent)));
  }
}
