package org.matchproof.io.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Reading;
import org.matchproof.io.table.Columns;
import org.matchproof.io.table.Role;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Numbers;

/**
 * Decides whether the 1 in an edge list's first column is the 1 in its second. Where workers and
 * jobs are each numbered from 1 it is not, and joining them would give another graph.
 */
public final class Sides {
  /** Things that are assigned to each other, of which none is also another. */
  private static final Role KINDS =
      Role.of(
          "worker",
          "agent employee person staff nurse doctor resident student pupil applicant candidate teacher tutor reviewer user customer buyer bidder driver vehicle truck taxi robot crew machine server author actor supplier warehouse facility plant man men boy left job task item good object project shift slot position role post hospital school college course class topic paper movie film book product seller house room seat route trip ride rider passenger request order store woman women girl right");

  /** Words that both ends of an edge may be called in a graph of one kind of vertex. */
  private static final Role PEERS =
      Role.of(
          "a",
          "b s t x y node vertex start end head tail parent child friend follower followee neighbor neighbour other partner coauthor sender receiver recipient home away winner loser first second city town one two von nach vers desde hasta naar");

  /** What the user can say. */
  private enum Count {
    ONE,
    TWO
  }

  private final Columns table;
  private final int u;
  private final int v;
  private final int[] firsts;
  private final int[] seconds;
  private final int[] values;

  private Sides(Columns table, int u, int v, UnaryOperator<String> spelling) {
    this.table = table;
    this.u = u;
    this.v = v;
    this.firsts = table.cells(u).map(spelling).mapToInt(Sides::number).toArray();
    this.seconds = table.cells(v).map(spelling).mapToInt(Sides::number).toArray();
    this.values = table.numeric(u, v);
  }

  static Optional<Boolean> saidTwo(Intake intake) {
    return intake.reading().choice(Reading.Option.SIDES, Count.class).map(Count.TWO::equals);
  }

  /** Whether the headings of two columns are those of different kinds of things. */
  static boolean areNamed(Columns table, int u, int v) {
    return areKinds(table.heading(u), table.heading(v));
  }

  static boolean areKinds(String first, String second) {
    return isKind(first) && isKind(second) && !stem(first).equals(stem(second));
  }

  static boolean isKind(String heading) {
    String stem = stem(heading);
    return KINDS.matches(stem) || KINDS.matches(stem.replaceFirst("s$", ""));
  }

  /**
   * Whether the two columns name their vertices from two sets.
   *
   * @param tag KONECT's word for the kind of network, if the file has one
   * @param usual whether two sides are usual in the problem, so that less raises the question
   */
  static boolean areTwo(
      Columns table, int u, int v, UnaryOperator<String> spelling, String tag, boolean usual) {
    Intake intake = table.intake();
    Optional<Boolean> said = saidTwo(intake);
    if (said.isPresent() || !tag.isEmpty()) {
      return said.orElse(tag.equals("bip"));
    }
    return !intake.reading().isSimilarity() && new Sides(table, u, v, spelling).decide(usual);
  }

  private boolean decide(boolean usual) {
    long loops =
        IntStream.range(0, firsts.length).filter(row -> isLoop(row) && !isZero(row)).count();
    IntSummaryStatistics left = distinct(firsts);
    IntSummaryStatistics right = distinct(seconds);
    boolean named = areNamed(table, u, v);
    if (left.getMin() < 0 || right.getMin() < 0) {
      // Nobody is assigned to themselves, and single letters are numbers in all but name.
      boolean lettered =
          Stream.concat(table.cells(u), table.cells(v)).allMatch(name -> name.length() == 1);
      return (named && usual && (loops > 0 || lettered))
          || ((named || (usual && !arePeers())) && loops > 0 && ask());
    }
    if (named) {
      return true;
    }
    boolean alike = left.getMin() == right.getMin();
    boolean covered = alike && isRange(left) && isRange(right);
    boolean neutral =
        !table.hasHeader() || (stem(table.heading(u)) + stem(table.heading(v))).equals("ij");
    boolean unknown = !neutral && !arePeers();
    if (unknown ? !alike && loops == 0 : !covered) {
      return false;
    }
    if (!unknown && loops == 0 && !(usual && neutral)) {
      return false;
    }
    Map<Long, Integer> rows = new HashMap<>();
    IntStream.range(0, firsts.length).forEach(row -> rows.put(key(firsts[row], seconds[row]), row));
    int[] reverse =
        IntStream.range(0, firsts.length)
            .map(row -> rows.getOrDefault(key(seconds[row], firsts[row]), -1))
            .toArray();
    boolean lopsided =
        IntStream.range(0, reverse.length)
            .anyMatch(row -> reverse[row] >= 0 && differ(row, reverse[row]));
    boolean mirrored = !lopsided && Arrays.stream(reverse).allMatch(row -> row >= 0);
    boolean full =
        rows.size() == firsts.length && rows.size() == left.getCount() * right.getCount();
    if (usual && (neutral || unknown) && full && lopsided && loops > 0) {
      return true;
    }
    // Two sides numbered alike would by chance have about so many loops and opposite pairs.
    double degree =
        firsts.length / (double) (Math.max(left.getMax(), right.getMax()) - left.getMin() + 1);
    boolean simple =
        Arrays.stream(reverse).allMatch(row -> row < 0)
            && degree + degree * degree / 2 >= (usual ? 6 : 2);
    if (simple || (mirrored && !(usual && loops > 0))) {
      return false;
    }
    boolean looped =
        loops > 0
            && (usual
                || 2 * loops >= Math.min(left.getCount(), right.getCount())
                || (neutral && left.getCount() != right.getCount()));
    return (unknown || looped || (usual && neutral && lopsided)) && ask();
  }

  /** Whether the headings call both ends by one word, or by words such as source and target. */
  private boolean arePeers() {
    String first = table.heading(u);
    String second = table.heading(v);
    return table.hasHeader()
        && (stem(first).equals(stem(second))
            || Stream.of(Role.U, Role.V, PEERS)
                .anyMatch(role -> role.occursIn(first) || role.occursIn(second)));
  }

  private boolean ask() {
    table.ask(
        "%s and %s may name one set of vertices, or two sides numbered alike, such as workers and jobs; add --sides one or --sides two"
            .formatted(table.place(u), table.place(v)));
    return false;
  }

  private boolean isLoop(int row) {
    return firsts[row] == seconds[row]
        && (firsts[row] >= 0 || table.cell(row, u).equals(table.cell(row, v)));
  }

  /** A list of distances has a 0 from each vertex to itself. */
  private boolean isZero(int row) {
    return values.length > 0
        && Arrays.stream(values)
            .allMatch(column -> table.cell(row, column).matches("[0.,]*(?:[eE].*)?"));
  }

  private boolean differ(int row, int other) {
    return Arrays.stream(values)
        .anyMatch(column -> !table.cell(row, column).equals(table.cell(other, column)));
  }

  /** Reduces "Worker ID", "worker_no" and "worker1" to "worker". */
  static String stem(String heading) {
    return Role.plain(heading)
        .replaceFirst("(?<=.)(id|no|nr|num|number|index|idx|name|\\d++)$", "");
  }

  private static int number(String name) {
    return name.length() < 10 && Numbers.isDigits(name) ? Integer.parseInt(name) : -1;
  }

  private static IntSummaryStatistics distinct(int[] numbers) {
    int[] sorted = Arrays.stream(numbers).sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
        .map(i -> sorted[i])
        .summaryStatistics();
  }

  private static boolean isRange(IntSummaryStatistics numbers) {
    return numbers.getMax() - numbers.getMin() + 1L == numbers.getCount();
  }

  /** An odd factor keeps pairs distinct, and spreads those of a dense graph over a hash table. */
  private static long key(int first, int second) {
    return (((long) first << 32) + second) * 0x9E3779B97F4A7C15L;
  }
}
