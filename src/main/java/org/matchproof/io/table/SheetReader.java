package org.matchproof.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.io.text.Line;

/** Splits CSV, TSV or plain columns into a {@link Sheet}, leaving out blank rows and comments. */
public final class SheetReader {
  private static final Pattern COMMENT = Pattern.compile("\\h*+[#%]([#%\\s]|$|[^,;\t|]*+$)");
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\\s*+\"?sep=([,;|\t])\"?\\h*+(?=\n)");

  /** Equal cells share one string, since a table repeats its names and small numbers. */
  private final Map<String, String> known = new HashMap<>();

  private final List<Line> rows = new ArrayList<>();

  private SheetReader() {}

  public static Sheet read(String whole, Reading reading) {
    Matcher announced = SEPARATOR_LINE.matcher(whole);
    Optional<Delimiter> said =
        Arrays.stream(Delimiter.values())
            .filter(
                delimiter ->
                    announced.lookingAt() && announced.group(1).charAt(0) == delimiter.sign)
            .findFirst();
    int skip =
        Math.max(
            reading.parse(Reading.Option.SKIP, Node::count).orElse(0),
            said.isPresent() ? Line.numberAt(whole, announced.end()) : 0);
    int start = 0;
    int passed = 0;
    String remark = "";
    while (start < whole.length()) {
      int end = whole.indexOf('\n', start) < 0 ? whole.length() : whole.indexOf('\n', start);
      String line = whole.substring(start, end);
      if (passed >= skip && !line.isBlank()) {
        if (!isComment(line)) {
          break;
        }
        remark = line.strip().substring(1);
      }
      start = Math.min(whole.length(), end + 1);
      passed++;
    }
    String text = whole.substring(start);
    Delimiter delimiter =
        reading
            .choice(Reading.Option.DELIMITER, Delimiter.class)
            .or(() -> said)
            .orElseGet(() -> Delimiter.of(text));
    SheetReader reader = new SheetReader();
    if (delimiter == Delimiter.SPACE) {
      reader.splitAtSpaces(text, passed);
    } else {
      reader.splitAt(delimiter.sign, text, passed);
    }
    if (reader.rows.isEmpty()) {
      throw new InputException("has no rows");
    }
    List<String> remarked =
        delimiter == Delimiter.SPACE
            ? Line.split(passed, remark).cells()
            : Arrays.stream(remark.split("[" + delimiter.sign + "]", -1)).map(Line::trim).toList();
    return new Sheet(reader.withoutMargin(), new Line(passed, remarked), delimiter, reading);
  }

  /** A line such as {@code #tag,3} is no comment, since a name may begin with that sign. */
  static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  private void splitAtSpaces(String text, int passed) {
    Line.words(text)
        .filter(line -> !line.cell(0).startsWith("%"))
        .forEach(
            line ->
                add(
                    passed + line.number(),
                    line.cells().stream().takeWhile(word -> !word.startsWith("#")).toList()));
  }

  private void splitAt(char delimiter, String text, int passed) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setIgnoreEmptyLines(false)
            .get();
    List<Integer> hashed = new ArrayList<>();
    int number = passed + 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        int start = (int) record.getCharacterPosition();
        boolean marked =
            (record.get(0).startsWith("#") || record.get(0).startsWith("%"))
                && text.charAt(start) != '"';
        int end = marked ? text.indexOf('\n', start) : -1;
        if (!marked || !isComment(text.substring(start, end < 0 ? text.length() : end))) {
          if (marked && !rows.isEmpty()) {
            hashed.add(number);
          }
          add(number, Arrays.asList(record.values()));
        }
        number = passed + 1 + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw Line.error(number, "a quoted cell is not closed, or text follows its closing quote");
    }
    if (!hashed.isEmpty()
        && hashed.size() < rows.size() - 1
        && rows.stream().noneMatch(row -> row.cell(1).startsWith("#"))) {
      throw Line.error(
          hashed.get(0),
          "may be a comment or a row; put a space after its first sign, or quotes around its first cell");
    }
  }

  private void add(int number, List<String> raw) {
    List<String> cells = new ArrayList<>(raw.size());
    for (String cell : raw) {
      cells.add(known.computeIfAbsent(cell, Line::trim));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (!cells.isEmpty()) {
      rows.add(new Line(number, List.copyOf(cells)));
    }
  }

  /** Drops the empty columns on the left of a table that does not start in the corner. */
  private List<Line> withoutMargin() {
    int margin = 0;
    while (isEmpty(margin)) {
      margin++;
    }
    int first = margin;
    return first == 0
        ? rows
        : rows.stream().map(row -> new Line(row.number(), row.from(first))).toList();
  }

  private boolean isEmpty(int column) {
    return rows.stream().allMatch(row -> row.cell(column).isEmpty());
  }
}
