package org.matchproof.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;

/** Splits CSV, TSV or plain columns into a {@link Sheet}, leaving out blank rows and comments. */
public final class SheetReader {
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\\s*+\"?sep=([,;|\t])\"?\\h*+(?=\n)");

  /** A second word that starts like a comment would leave its edge with one end. */
  private static final Pattern HASHED_END =
      Pattern.compile("(?m)^\\h*+(?![#%]++\\s)\\S++\\h++#[\\p{L}\\p{N}]");

  private static final Pattern SPLIT_AMOUNT =
      Pattern.compile("(?m)(?:^|,)(\\p{Sc}\\d{1,3},\\d{3})(?=[,.]|$)");

  private final Intake intake;
  private final Rows rows;

  private SheetReader(Intake intake) {
    this.intake = intake;
    this.rows = new Rows(intake);
  }

  public static Sheet read(String whole, Intake intake) {
    Reading reading = intake.reading();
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
    List<String> above =
        whole
            .lines()
            .skip(skip)
            .takeWhile(line -> line.isBlank() || Delimiter.isComment(line))
            .toList();
    String text = below(whole, (long) skip + above.size());
    Delimiter delimiter =
        reading
            .choice(Reading.Option.DELIMITER, Delimiter.class)
            .or(() -> said)
            .orElseGet(() -> Delimiter.of(text));
    SheetReader reader = new SheetReader(intake);
    if (delimiter == Delimiter.SPACE) {
      reader.splitAtSpaces(below(whole, skip), skip);
    } else {
      reader.splitAt(delimiter.sign, text, skip + above.size());
    }
    boolean quoted = text.lines().limit(2).allMatch(line -> line.startsWith("\""));
    List<Line> rows = reader.withCorner(reader.rows.withoutMargin(), quoted, delimiter);
    List<Line> comments = new ArrayList<>();
    for (int i = 0; i < above.size() && skip + i + 1 < rows.get(0).number(); i++) {
      if (!above.get(i).isBlank()) {
        comments.add(delimiter.split(skip + i + 1, above.get(i).strip().substring(1)));
      }
    }
    return new Sheet(rows, comments, delimiter, intake);
  }

  private static String below(String text, long lines) {
    int start = 0;
    for (long line = 0; line < lines && start < text.length(); line++) {
      int end = text.indexOf('\n', start);
      start = end < 0 ? text.length() : end + 1;
    }
    return text.substring(start);
  }

  private void splitAtSpaces(String text, int passed) {
    boolean hashedNames = text.indexOf('#') >= 0 && HASHED_END.matcher(text).find();
    Predicate<String> startsComment =
        word ->
            word.startsWith("#")
                && !(hashedNames && word.length() > 1 && Character.isLetterOrDigit(word.charAt(1)));
    if (hashedNames) {
      intake.remark("names may start with #");
    }
    List<Line> comments = new ArrayList<>();
    int number = passed;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String raw = lines.next();
      Line line = Line.split(++number, raw, startsComment);
      if (line.size() > 0 && !raw.stripLeading().startsWith("%")) {
        rows.add(number, line.cells());
      } else if (!raw.isBlank()) {
        comments.add(Line.split(number, raw));
      }
    }
    checkComments(comments);
  }

  /** A comment that has the shape of a row is one that was struck out, or a name with that sign. */
  private void checkComments(List<Line> comments) {
    List<Line> table = rows.withoutMargin();
    Line last = table.get(table.size() - 1);
    List<Line> rowLike =
        comments.stream()
            .filter(line -> line.size() == last.size() && line.cell(0).length() > 1)
            .filter(
                line ->
                    IntStream.range(1, last.size())
                        .allMatch(
                            i -> Numbers.isNumber(line.cell(i)) == Numbers.isNumber(last.cell(i))))
            .toList();
    Set<String> known = new HashSet<>();
    table.stream()
        .takeWhile(row -> !rowLike.isEmpty())
        .forEach(row -> known.addAll(List.of(row.cell(0), row.cell(1))));
    for (Line line : rowLike) {
      if (!known.contains(line.cell(1)) && line.cells().stream().noneMatch(Numbers::isNumber)) {
        continue;
      }
      String first = line.cell(0).substring(1);
      if (Character.isLetter(first.charAt(0))
          && !known.contains(first)
          && !Numbers.isNumber(last.cell(0))) {
        intake.ask(commentInDoubt(line.number()));
      }
      intake.ignore("the comment on line " + line.number());
    }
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
        boolean comment =
            marked && Delimiter.isComment(text.substring(start, end < 0 ? text.length() : end));
        // Markdown draws a rule under its header.
        boolean rule = delimiter == '|' && String.join("", record).matches("[:-]*-{3}[:-]*");
        if (!comment && !rule) {
          if (marked && !rows.isEmpty()) {
            hashed.add(number);
          }
          rows.add(number, Arrays.asList(record.values()));
        }
        number = passed + 1 + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw Line.error(number, "a quoted cell is not closed, or text follows its closing quote");
    }
    List<Line> table = rows.withoutMargin();
    if (!hashed.isEmpty()
        && hashed.size() < table.size() - 1
        && table.stream().noneMatch(row -> row.cell(1).startsWith("#"))) {
      throw commentInDoubt(hashed.get(0));
    }
    if (delimiter == ','
        && text.chars().anyMatch(sign -> sign == '$' || sign == '£' || sign == '€')) {
      Matcher amount = SPLIT_AMOUNT.matcher(text);
      if (amount.find()) {
        throw Line.error(
            passed + Line.numberAt(text, amount.start(1)),
            Words.quote(amount.group(1))
                + " may be one amount or two cells; put quotes around it, or a space after its comma");
      }
    }
  }

  private static InputException commentInDoubt(int line) {
    return Line.error(
        line,
        "may be a comment or a row; put a space after its first sign, or quotes around its first cell");
  }

  /**
   * R and pandas number the rows of a table, and write no heading above those numbers. Between
   * commas, the cell too many may also be the decimals of a number.
   */
  private List<Line> withCorner(List<Line> table, boolean quoted, Delimiter delimiter) {
    Line header = table.get(0);
    List<Line> rest = table.subList(1, table.size());
    if (rest.isEmpty()
        || header.size() < 2
        || rest.stream().anyMatch(row -> row.size() != header.size() + 1)) {
      return table;
    }
    List<String> names = rest.stream().map(row -> row.cell(0)).toList();
    // Numbered ends count up too, where the edges are those of a path.
    boolean amongNumbers =
        delimiter != Delimiter.COMMA
            && header.size() > 2
            && rest.size() > 2
            && !Numbers.isCounting(rest.stream().map(row -> row.cell(1)).toList());
    boolean numbered =
        quoted
            ? names.stream().allMatch(Numbers::isDigits)
                && new HashSet<>(names).size() == names.size()
            : names.get(0).matches("[01]")
                && Numbers.isCounting(names)
                && (Numbers.isLabel(rest.get(0).cell(1)) || amongNumbers);
    boolean evident = numbered && header.cells().stream().allMatch(Numbers::isLabel);
    if (!evident && !intake.reading().answer(Reading.Option.ROW_NAMES).orElse(false)) {
      return table;
    }
    Line cornered =
        new Line(header.number(), Stream.concat(Stream.of(""), header.cells().stream()).toList());
    return Stream.concat(Stream.of(cornered), rest.stream()).toList();
  }
}
