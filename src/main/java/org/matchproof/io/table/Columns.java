package org.matchproof.io.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;

/** Rows whose columns are found by their roles: a table's, or a graph's edges or vertices. */
public final class Columns {
  private static final Pattern NUMERIC = Pattern.compile("[^\\p{L}\\p{N}]{0,2}\\p{N}");

  private final Line header;
  private final List<Line> rows;
  private final Setting setting;
  private final Reading reading;
  private final BitSet used = new BitSet();

  /**
   * What surrounds a table.
   *
   * @param semicolons whether semicolons part its cells
   * @param preamble how many rows above it are passed over
   */
  record Setting(Intake intake, boolean semicolons, int preamble) {}

  /** A header on line 0 stands in for one that the file does not have. */
  Columns(Line header, List<Line> rows, Setting setting) {
    this.header = header;
    this.rows = rows;
    this.setting = setting;
    this.reading = setting.intake().reading();
  }

  /** Takes rows that are no text table's, so that nothing surrounds them. */
  public Columns(List<String> headings, List<Line> rows, Intake intake) {
    this(new Line(0, headings), rows, new Setting(intake, false, 0));
  }

  public Intake intake() {
    return setting.intake();
  }

  Setting setting() {
    return setting;
  }

  public Line row(int row) {
    return rows.get(row);
  }

  Line header() {
    return header;
  }

  public int size() {
    return rows.size();
  }

  public int width() {
    return header.size();
  }

  public boolean hasHeader() {
    return header.filled() > 0;
  }

  public String heading(int column) {
    return header.cell(column);
  }

  public int line(int row) {
    return rows.get(row).number();
  }

  public String cell(int row, int column) {
    return rows.get(row).cell(column);
  }

  public Stream<String> cells(int column) {
    return rows.stream().map(row -> row.cell(column));
  }

  /** Returns a cell that must hold a name. */
  public Node name(int row, int column) {
    Line line = rows.get(row);
    if (line.cell(column).isEmpty()) {
      throw new InputException(
              Role.TOTAL.occursIn(line.cell(0)) ? "is empty; remove the row of totals" : "is empty")
          .in("line " + line.number() + ", " + place(column));
    }
    return line.node(column);
  }

  /** The numbers in some columns. */
  @FunctionalInterface
  public interface Values {
    Node at(int row, int column);

    default Node across(int row, int[] columns) {
      return Node.array(columns.length, i -> at(row, columns[i]));
    }
  }

  /** Reads these columns, which share their decimal mark. */
  public Values numbers(int... columns) {
    int[] sorted = Arrays.stream(columns).sorted().toArray();
    Stream<String> cells =
        rows.stream()
            .mapMulti(
                (row, each) -> {
                  for (int i = 0; i < sorted.length && sorted[i] < row.size(); i++) {
                    each.accept(row.cell(sorted[i]));
                  }
                });
    Numbers numbers = new Numbers(cells, setting.semicolons(), intake());
    Arrays.stream(columns).forEach(used::set);
    return (row, column) -> numbers.read(rows.get(row), column, () -> place(column));
  }

  /** Records as ignored every column besides these and those whose numbers were read. */
  public void ignoreRest(int... taken) {
    Arrays.stream(taken).forEach(used::set);
    if (setting.preamble() > 0) {
      intake().ignore(Words.count(setting.preamble(), "row") + " above the table");
    }
    for (int column = 0; column < width(); column++) {
      if (!used.get(column) && isFilled(column)) {
        intake().ignore(title(column));
      }
    }
  }

  /** Returns every column that is headed for a role, or the one assigned to it. */
  public int[] all(Role role) {
    Optional<String> assigned = role.assigned(reading);
    return assigned.isPresent()
        ? called(assigned.get()).stream().toArray()
        : kept().filter(column -> role.matches(heading(column))).toArray();
  }

  /** Returns the one column for a role, if any. */
  public OptionalInt find(Role role) {
    int[] all = all(role);
    if (all.length == 0 && role.assigned(reading).isPresent()) {
      throw unknown(role.assigned(reading).orElseThrow()).in("--column");
    }
    int[] best =
        all.length > 1
            ? Arrays.stream(all).filter(column -> role.isNamed(heading(column))).toArray()
            : all;
    if (all.length > 1 && best.length != 1) {
      boolean twins = heading(all[0]).equals(heading(all[1]));
      String choice = role.name() + "=" + (twins ? String.valueOf(all[0] + 1) : reference(all[0]));
      throw error(
          "%s and %s may both hold %s; choose as in --column %s"
              .formatted(place(all[0]), place(all[1]), Words.quote(role.name()), choice));
    }
    return Arrays.stream(best).findFirst();
  }

  public int get(Role role) {
    String fault = "found no \"%s\"; name its column or attribute with --column %1$s=NAME";
    return find(role).orElseThrow(() -> error(fault.formatted(role.name())));
  }

  /** Returns the columns besides these that are meant to hold numbers, even if some are spoilt. */
  public int[] numeric(int... taken) {
    return others(taken)
        .filter(column -> !isBookkeeping(column) && (holdsNumbers(column) || !isText(column)))
        .toArray();
  }

  /** Whether some cell of a column starts like a number, as "12" and "5 km" do. */
  public boolean holdsNumbers(int column) {
    return cells(column)
        .anyMatch(cell -> NUMERIC.matcher(cell).lookingAt() || Numbers.isNumber(cell));
  }

  public boolean isText(int column) {
    return cells(column).anyMatch(Numbers::isLabel);
  }

  /** Returns the columns besides these, without the ignored, the void, and a headless index. */
  public IntStream others(int... taken) {
    boolean headed = hasHeader();
    return kept()
        .filter(column -> Arrays.stream(taken).noneMatch(used -> used == column))
        .filter(column -> !headed || column > 0 || !heading(column).isEmpty())
        .filter(column -> !heading(column).isEmpty() || isFilled(column));
  }

  private boolean isFilled(int column) {
    return cells(column).anyMatch(cell -> !cell.isEmpty());
  }

  /** Words a column for a message. */
  public String place(int column) {
    return "column "
        + (heading(column).isEmpty() ? String.valueOf(column + 1) : Words.quote(heading(column)));
  }

  /** Words a column as briefly as it can be. */
  public String title(int column) {
    return heading(column).isEmpty() ? place(column) : Words.quote(heading(column));
  }

  public String titles(int... columns) {
    return Intake.listed(Arrays.stream(columns).mapToObj(this::title).toList());
  }

  /** Returns how a flag names a column. */
  public String reference(int column) {
    String heading = heading(column);
    return heading.isEmpty()
        ? String.valueOf(column + 1)
        : heading.chars().allMatch(Character::isLetterOrDigit) ? heading : Words.quote(heading);
  }

  /** Returns, for the caller to throw, a fault of the table as a whole. */
  public InputException error(String cause) {
    return header.number() == 0 ? new InputException(cause) : header.error(cause);
  }

  /** Puts a question about the table as a whole; see {@link Intake#ask}. */
  public void ask(String question) {
    intake().ask(error(question));
  }

  /** Whether the header calls some column by the name of each of these roles. */
  boolean names(Role... roles) {
    return Arrays.stream(roles)
        .allMatch(
            role ->
                role.assigned(reading).filter(Numbers::isDigits).isEmpty() && all(role).length > 0);
  }

  public boolean isBookkeeping(int column) {
    return Role.BOOKKEEPING.matches(heading(column));
  }

  /** Rejects a column that is ignored but absent, which is likely misspelt. */
  public void checkIgnored(Predicate<String> isElsewhere) {
    for (String name : reading.all(Reading.Option.IGNORE)) {
      if (called(name).isEmpty() && !isElsewhere.test(name)) {
        throw unknown(name).in("--ignore");
      }
    }
  }

  public Columns checkWidth() {
    if (rows.isEmpty()) {
      throw error("no rows follow the header");
    }
    for (Line row : rows) {
      if (row.size() > width()) {
        throw row.error(
            "has %s cells, but the header has %s; a cell that holds the delimiter needs quotes%s"
                .formatted(
                    row.size(),
                    width(),
                    row.size() == width() + 1
                        ? ", and row names as R writes them need --row-names yes"
                        : ""));
      }
    }
    return this;
  }

  public IntStream kept() {
    Set<Integer> ignored = new HashSet<>();
    reading.all(Reading.Option.IGNORE).forEach(name -> called(name).ifPresent(ignored::add));
    return IntStream.range(0, width()).filter(column -> !ignored.contains(column));
  }

  /** Finds a column by its heading, or else by its number from 1. */
  OptionalInt called(String name) {
    return IntStream.concat(
            IntStream.range(0, width()).filter(column -> heading(column).equalsIgnoreCase(name)),
            IntStream.range(0, width()).filter(column -> String.valueOf(column + 1).equals(name)))
        .findFirst();
  }

  private InputException unknown(String name) {
    return new InputException(
        Words.unknown(
            "column", name, header.cells().stream().filter(cell -> !cell.isEmpty()).toList()));
  }
}
