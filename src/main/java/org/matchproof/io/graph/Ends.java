package org.matchproof.io.graph;

import java.text.Normalizer;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Rational;
import org.matchproof.core.Reading;
import org.matchproof.io.table.Columns;
import org.matchproof.io.table.Role;
import org.matchproof.io.table.Sheet;
import org.matchproof.io.table.Spellings;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;

/** Finds the two columns of a table that hold the ends of its edges, and refuses to guess. */
public final class Ends {
  /** A whole number, also as pandas and NumPy write one in a column of floats. */
  private static final Pattern WHOLE =
      Pattern.compile("\\d{1,18}(\\.0++)?|\\d(\\.\\d{1,30})?[eE]\\+?(0?\\d|1[0-7])");

  private static final Role AMOUNT = Role.of("weight", "cost distance length value low high");
  private static final Role ROW = Role.of("row", "rows rowid");
  private static final Role COLUMN = Role.of("column", "col cols columns colid columnid");

  private Ends() {}

  /** Whether a table's first two columns could be the ends of edges, given by their numbers. */
  public static boolean couldBeNumbered(Sheet sheet) {
    List<Line> body = sheet.body();
    int width = body.get(0).size();
    return (width <= 3 || body.size() > width)
        && body.stream().noneMatch(row -> row.cell(0).equals(row.cell(1)))
        && areNumberedVertices(body.stream().flatMap(row -> Stream.of(row.cell(0), row.cell(1))));
  }

  /** Whether the second column holds names, as it does in no matrix. */
  public static boolean areNamed(Sheet sheet) {
    List<Line> body = sheet.body();
    return body.stream()
        .skip(body.size() > 1 ? 1 : 0)
        .allMatch(row -> Numbers.isLabel(row.cell(1)));
  }

  /** Returns the ends of a table that does not name them: its first columns that hold data. */
  static int[] byOrder(Columns table) {
    Intake intake = table.intake();
    boolean entries = table.all(COLUMN).length > 0;
    IntPredicate isNoEnd =
        column ->
            AMOUNT.matches(table.heading(column))
                || (table.isBookkeeping(column)
                    && !(entries && ROW.matches(table.heading(column))));
    int[] first = table.others().dropWhile(isNoEnd).limit(2).toArray();
    if (first.length < 2) {
      throw table.error(
          "an edge needs two columns, but found one; if another sign parts them, add --delimiter");
    }
    int u = table.find(Role.U).orElse(first[0]);
    int v = table.find(Role.V).orElse(first[u == first[1] ? 0 : 1]);
    if (u == v || (table.hasHeader() && Role.WEIGHT.matches(table.heading(v)))) {
      throw table.error(
          "found only one end of the edges; name both with --column u=NAME --column v=NAME");
    }
    if (!intake.has(Reading.Option.LAYOUT)
        && !intake.has(Reading.Option.SIDES)
        && Role.U.assigned(intake.reading()).isEmpty()
        && !Sides.areNamed(table, u, v)) {
      checkEnds(table, u, v);
    }
    if (!intake.has(Reading.Option.HEADER) && !table.hasHeader()) {
      checkNoCounts(table);
    }
    return new int[] {u, v};
  }

  /** Returns what gives a vertex one name. Where all are whole numbers, 1 and 1.0 are the same. */
  static UnaryOperator<String> spelling(Columns table, int u, int v) {
    Supplier<Stream<String>> others =
        () -> Stream.concat(table.cells(u), table.cells(v)).filter(name -> !Numbers.isDigits(name));
    return others.get().findAny().isPresent()
            && others.get().allMatch(name -> whole(name).isPresent())
        ? name -> Numbers.isDigits(name) ? name : Long.toString(whole(name).orElseThrow())
        : Spellings.of(table, new int[] {u, v}, Spellings.LETTERS_OF_A_WORD);
  }

  private static void checkEnds(Columns table, int u, int v) {
    Predicate<String> several =
        cell ->
            cell.indexOf(' ') > 0
                && Line.split(0, cell).cells().stream().allMatch(Numbers::isNumber);
    if (table.cells(u).allMatch(several)) {
      table.ask(
          table.place(u)
              + " holds several numbers on each row; add --delimiter space, or --layout edges if they are names");
    }
    boolean numbersFirst = table.cells(u).allMatch(Numbers::isNumber);
    if (table.cells(v).allMatch(Numbers::isNumber)
        && (numbersFirst
            ? !areNumberedVertices(Stream.concat(table.cells(u), table.cells(v)))
            : table.cells(u).noneMatch(Numbers::isNumber))) {
      throw new InputException(
          "the first two columns do not look like the ends of edges; add a header, or say what the table holds, as with --layout edges or --layout matrix");
    }
  }

  /** Coordinates and values, unlike the numbers of vertices, are scattered and seldom recur. */
  static boolean areNumberedVertices(Stream<String> ends) {
    long[] sorted = ends.mapToLong(name -> whole(name).orElse(-1)).sorted().toArray();
    long distinct =
        IntStream.range(0, sorted.length).filter(i -> i == 0 || sorted[i] != sorted[i - 1]).count();
    return sorted.length > 0
        && sorted[0] >= 0
        && (sorted[sorted.length - 1] - sorted[0] < 2 * distinct || 2 * distinct <= sorted.length);
  }

  /** Many lists start with their numbers of vertices and edges, which look like one more edge. */
  private static void checkNoCounts(Columns table) {
    int last = table.width() - 1;
    if (last > 2
        || (last == 1 && table.size() == 1)
        || !table.cell(0, last).equals(String.valueOf(table.size() - 1))) {
      return;
    }
    // Matrix Market counts its rows and its columns apart.
    if (isAtMost(table, 0, table.cell(0, 0)) && isAtMost(table, 1, table.cell(0, last - 1))) {
      String question =
          "may count the vertices and edges, or be an edge; add --skip %s or --header no";
      table.intake().ask(table.row(0).error(question.formatted(table.line(0))));
    }
  }

  /** Whether a count is a whole number, and so is each cell below the first, and none is larger. */
  private static boolean isAtMost(Columns table, int column, String count) {
    long most = whole(count).orElse(-1);
    return most >= 0
        && table.cells(column).skip(1).allMatch(name -> whole(name).orElse(Long.MAX_VALUE) <= most);
  }

  private static OptionalLong whole(String name) {
    if (name.length() < 19 && Numbers.isDigits(name)) {
      return OptionalLong.of(Long.parseLong(name));
    }
    String narrow =
        name.compareTo("０") < 0 ? name : Normalizer.normalize(name, Normalizer.Form.NFKC);
    if (!WHOLE.matcher(narrow).matches()) {
      return OptionalLong.empty();
    }
    Rational value = Rational.parse(narrow);
    return value.isInteger()
        ? OptionalLong.of(value.numerator().longValueExact())
        : OptionalLong.empty();
  }
}
