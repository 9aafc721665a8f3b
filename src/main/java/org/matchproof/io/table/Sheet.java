package org.matchproof.io.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.matchproof.core.InputException;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;

/** The rows of a table, before it is known which of them are titles, headings and data. */
public final class Sheet {
  /** How far down a header is looked for. */
  private static final int LONGEST_PREAMBLE = 30;

  /** A title has a letter, and does not end like a row that has another delimiter. */
  private static final Pattern TITLE =
      Pattern.compile("(?s)(?=.*\\p{L})(?!.*[,;|\t]-?[\\d.]++$).*");

  private final List<Line> rows;
  private final List<Line> comments;
  private final Line remark;
  private final Delimiter delimiter;
  private final Intake intake;
  private final Reading reading;

  /** The comments are those above the rows. NumPy and SNAP put the header in the last. */
  Sheet(List<Line> rows, List<Line> comments, Delimiter delimiter, Intake intake) {
    this.rows = rows;
    this.comments = comments;
    this.remark = comments.isEmpty() ? new Line(0, List.of()) : comments.get(comments.size() - 1);
    this.delimiter = delimiter;
    this.intake = intake;
    this.reading = intake.reading();
  }

  public Intake intake() {
    return intake;
  }

  /** The word with which KONECT tells the kind of a network, in a comment above it. */
  public String tag() {
    return comments.stream()
        .map(comment -> Line.split(0, comment.cell(0)).cell(0).toLowerCase(Locale.ROOT))
        .filter(List.of("bip", "sym", "asym")::contains)
        .findFirst()
        .orElse("");
  }

  /** Returns the table under the header that names all these roles, if there is one. */
  public Optional<Columns> headed(Role... roles) {
    Optional<Boolean> said = reading.answer(Reading.Option.HEADER);
    if (!said.orElse(true)) {
      return Optional.empty();
    }
    for (int row = 0; row < Math.min(rows.size(), LONGEST_PREAMBLE); row++) {
      Columns table = columns(rows.get(row), rows.subList(row + 1, rows.size()));
      if (table.names(roles) && (said.isPresent() || isHeader(row, table, roles))) {
        checkPreamble(row);
        return Optional.of(table.checkWidth());
      }
    }
    return Optional.of(columns(remark, rows))
        .filter(
            table ->
                remark.size() == rows.get(0).size()
                    && table.names(roles)
                    && rows.get(0).cells().stream().anyMatch(Numbers::isNumber))
        .map(Columns::checkWidth);
  }

  /** Whether a header or {@code --column} gives each of these roles a column. */
  public boolean holds(Role... roles) {
    return Arrays.stream(roles).allMatch(role -> role.assigned(reading).isPresent())
        || headed(roles).isPresent();
  }

  /** Returns the table whose columns mean what they do by their order, whatever they are called. */
  public Columns ordered(int nameColumns) {
    List<Line> body = body();
    Line first = body.get(0);
    List<Line> rest = body.subList(1, body.size());
    if (reading
        .answer(Reading.Option.HEADER)
        .orElseGet(
            () ->
                isDefaultHeader(first, rest, nameColumns)
                    || isUnknownHeader(first, rest, nameColumns))) {
      return columns(first, rest).checkWidth();
    }
    for (Line row : rest) {
      if (row.size() != first.size() && reading.get(Reading.Option.MISSING).isEmpty()) {
        String hint =
            row.equals(rest.get(0))
                ? "; if that is no row of the table, add --skip " + first.number()
                : "";
        String other = ", but line " + first.number() + " has " + first.size();
        throw row.error("has " + Words.count(row.size(), "cell") + other + hint);
      }
    }
    int width = body.stream().mapToInt(Line::size).max().orElseThrow();
    return columns(new Line(0, Collections.nCopies(width, "")), body);
  }

  /** Returns the rows below any title. */
  public List<Line> body() {
    int first = 0;
    for (int row = 0; row + 1 < Math.min(rows.size(), LONGEST_PREAMBLE); row++) {
      Line line = rows.get(row);
      boolean title = line.size() == 1 && TITLE.matcher(line.cell(0)).matches();
      boolean detail = line.size() == 2 && line.cell(0).endsWith(":");
      if (!title && !detail && !isCaption(row)) {
        break;
      }
      if (rows.get(row + 1).size() > 1) {
        first = row + 1;
      }
    }
    return rows.subList(first, rows.size());
  }

  /** Whether a row is a few cells of text above a wider header, as a title with a comma is. */
  private boolean isCaption(int row) {
    Line header = rows.get(row + 1);
    return rows.get(row).size() < header.size()
        && Numbers.isLabel(rows.get(row).cell(0))
        && header.from(1).stream().allMatch(Numbers::isLabel)
        && row + 2 < rows.size()
        && rows.get(row + 2).from(1).stream().anyMatch(Numbers::isNumber);
  }

  /** Returns the table under a header that names these roles, or else by its columns' order. */
  public Columns headedOrOrdered(int nameColumns, Role... roles) {
    return headed(roles).orElseGet(() -> ordered(nameColumns));
  }

  static InputException headerInDoubt(Line line) {
    return line.error("may be a header or data; add --header yes or --header no");
  }

  /** The data are the sheet's last rows. */
  Columns columns(Line header, List<Line> data) {
    int preamble = rows.size() - data.size() - (header.number() >= rows.get(0).number() ? 1 : 0);
    return new Columns(
        header,
        data,
        new Columns.Setting(intake, delimiter == Delimiter.SEMICOLON, Math.max(0, preamble)));
  }

  /** Whether a row is 0, 1, 2 and so on, which pandas writes above columns that have no names. */
  private boolean isDefaultHeader(Line first, List<Line> rest, int nameColumns) {
    boolean indexed = first.cell(0).isEmpty();
    List<String> cells = first.from(indexed ? 1 : 0);
    if (cells.size() < 2
        || !cells.get(0).equals("0")
        || !Numbers.isCounting(cells)
        || rest.isEmpty()) {
      return false;
    }
    if (indexed || rest.stream().allMatch(row -> Numbers.isLabel(row.cell(0)))) {
      return true;
    }
    boolean repeated =
        rest.stream().anyMatch(row -> row.cell(0).equals("0") && row.cell(1).equals("1"));
    if (repeated || (delimiter != Delimiter.SPACE && (cells.size() > 2 || nameColumns == 0))) {
      intake.ask(
          first.error(
              "may be the header that pandas writes by default, or data; add --header yes or --header no"));
    }
    return false;
  }

  /** A row that names the roles may still be data, such as the edge between u and v. */
  private boolean isHeader(int row, Columns table, Role... roles) {
    Line line = rows.get(row);
    List<Line> below = rows.subList(row + 1, rows.size());
    if (below.isEmpty() || labelsNumbers(line, below)) {
      return true;
    }
    List<String> names = Arrays.stream(roles).map(role -> line.cell(table.all(role)[0])).toList();
    List<String> numbers = line.cells().stream().filter(Numbers::isNumber).toList();
    boolean recurs =
        rows.stream()
            .anyMatch(
                other ->
                    other.number() != line.number() && !Collections.disjoint(other.cells(), names));
    if (recurs && (names.stream().allMatch(name -> name.length() == 1) || !numbers.isEmpty())) {
      return false;
    }
    if (recurs || (!numbers.isEmpty() && (numbers.size() == 1 || !Numbers.isCounting(numbers)))) {
      throw headerInDoubt(line);
    }
    return true;
  }

  /** What stands above a header must not be able to pass for rows of the table. */
  private void checkPreamble(int header) {
    Line line = rows.get(header);
    boolean apart = header > 0 && rows.get(header - 1).number() + 1 < line.number();
    boolean numeric = labelsNumbers(line, rows.subList(header + 1, rows.size()));
    for (Line above : rows.subList(0, header)) {
      boolean rowLike =
          above.filled() >= line.filled()
              && (!numeric || Numbers.isNumber(above.cell(line.size() - 1)));
      if (rowLike && !apart) {
        throw line.error(
            "looks like a header, but line %s looks like data; add --skip %s or --header no"
                .formatted(above.number(), line.number() - 1));
      }
    }
  }

  private boolean isUnknownHeader(Line first, List<Line> rest, int nameColumns) {
    if (nameColumns > 0
        && rest.size() > 1
        && first.cells().stream().limit(nameColumns).allMatch(Numbers::isLabel)
        && rest.stream()
            .allMatch(
                row ->
                    IntStream.range(0, nameColumns).allMatch(i -> Numbers.isDigits(row.cell(i))))) {
      return true;
    }
    if ((rest.isEmpty() && first.size() <= nameColumns)
        || first.cells().stream().anyMatch(cell -> !cell.isEmpty() && !Numbers.isLabel(cell))) {
      return false;
    }
    List<String> names = first.cells().stream().limit(nameColumns).toList();
    if (rest.stream()
        .anyMatch(row -> row.cells().stream().limit(nameColumns).anyMatch(names::contains))) {
      return false;
    }
    boolean numeric = labelsNumbers(first, rest);
    if (!numeric && delimiter == Delimiter.SPACE && !rest.isEmpty()) {
      return false;
    }
    // A cell with a digit may be a spoilt number, unless it is one of a series such as s1 and s2.
    List<String> digits =
        first.from(nameColumns).stream().filter(cell -> cell.matches(".*\\d.*")).toList();
    boolean series =
        digits.stream().allMatch(cell -> Character.isLetter(cell.charAt(0)))
            && (digits.size() != 1 || first.cell(0).equals("V1"));
    if (!numeric || !series) {
      throw headerInDoubt(first);
    }
    return true;
  }

  /** Whether some label stands over a column that begins with numbers. */
  private static boolean labelsNumbers(Line line, List<Line> below) {
    List<Line> next = below.subList(0, Math.min(below.size(), 3));
    return IntStream.range(0, line.size())
        .anyMatch(
            column ->
                Numbers.isLabel(line.cell(column))
                    && 2 * next.stream().filter(row -> Numbers.isNumber(row.cell(column))).count()
                        > next.size());
  }
}
