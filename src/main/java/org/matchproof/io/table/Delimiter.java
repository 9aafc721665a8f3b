package org.matchproof.io.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Line;

/** What parts the cells of a row. */
enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  PIPE('|'),
  COMMA(','),
  /** Any run of white space. */
  SPACE(' ');

  private static final int SAMPLE_LINES = 50;
  private static final int SAMPLE_WIDTH = 2000;
  private static final Pattern QUOTED = Pattern.compile("(?<![^,;|\\s])(\"[^\"]*+\")++");
  private static final Pattern NUMBERS_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

  private static final Pattern COMMENT = Pattern.compile("\\h*+[#%]([#%\\s]|$|[^,;\t|]*+$)");

  final char sign;

  Delimiter(char sign) {
    this.sign = sign;
  }

  /** A line such as {@code #tag,3} is no comment, since a name may begin with that sign. */
  static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  /** Splits a comment, in which quotes do not guard this sign. */
  Line split(int number, String comment) {
    return this == SPACE
        ? Line.split(number, comment)
        : new Line(
            number, Arrays.stream(comment.split("[" + sign + "]", -1)).map(Line::trim).toList());
  }

  /** Returns the delimiter that most of the first lines have. */
  static Delimiter of(String text) {
    List<String> sample = sample(text);
    ToLongFunction<Delimiter> lines = delimiter -> sample.stream().filter(delimiter::parts).count();
    List<Delimiter> ranked =
        Stream.of(TAB, SEMICOLON, PIPE, COMMA)
            .sorted(Comparator.comparingLong(lines).reversed())
            .toList();
    Delimiter best = ranked.get(0);
    long parted = lines.applyAsLong(best);
    boolean onlyInTitle =
        parted > 0
            && !best.parts(sample.get(sample.size() - 1))
            && lines.applyAsLong(SPACE) > parted;
    if (parted == 0
        || onlyInTitle
        || (best == TAB && parted < sample.size() && areEqualInWords(sample))) {
      return SPACE;
    }
    if (best != TAB && parted == lines.applyAsLong(ranked.get(1))) {
      throw doubt(best, ranked.get(1));
    }
    boolean onlyInNumbers =
        best == COMMA
            && sample.stream().noneMatch(line -> withoutNumbersCommas(line).contains(","));
    if (onlyInNumbers && lines.applyAsLong(SPACE) == sample.size()) {
      if (parted == sample.size()) {
        throw doubt(COMMA, SPACE);
      }
      return SPACE;
    }
    return best;
  }

  /** Returns the first lines without comments, and with a letter in place of each quoted cell. */
  private static List<String> sample(String text) {
    String head =
        text.lines()
            .filter(line -> !line.isBlank() && !isComment(line))
            .limit(SAMPLE_LINES)
            .collect(Collectors.joining("\n"));
    return QUOTED
        .matcher(head)
        .replaceAll("q")
        .lines()
        .map(line -> line.substring(0, Math.min(line.length(), SAMPLE_WIDTH)).strip())
        .toList();
  }

  private static boolean areEqualInWords(List<String> lines) {
    return lines.stream()
            .map(line -> Line.split(0, line).cells().stream())
            .map(words -> words.takeWhile(word -> !word.startsWith("#")).count())
            .collect(Collectors.toSet())
            .size()
        == 1;
  }

  /** A comma between digits is no sign of a delimiter on a line that has another. */
  private boolean parts(String line) {
    boolean other =
        this == COMMA
            && Stream.of(TAB, SEMICOLON, PIPE).anyMatch(delimiter -> delimiter.parts(line));
    return (other ? withoutNumbersCommas(line) : line).indexOf(sign) >= 0;
  }

  private static String withoutNumbersCommas(String line) {
    return NUMBERS_COMMA.matcher(line).replaceAll("");
  }

  private static InputException doubt(Delimiter one, Delimiter other) {
    return new InputException(
        "either of two signs may part the cells; add --delimiter %s or --delimiter %s"
            .formatted(Words.label(one), Words.label(other)));
  }
}
