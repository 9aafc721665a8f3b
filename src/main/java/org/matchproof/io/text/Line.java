package org.matchproof.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.text.Words;

/** A line of a file, split into cells or words. Cells beyond the last are empty. */
public record Line(int number, List<String> cells) {
  /** Returns the lines that have words, split at white space. Double quotes keep words together. */
  public static Stream<Line> words(String text, Intake intake) {
    return all(text, intake).filter(line -> line.size() > 0);
  }

  /** Returns every line, blank ones too, split as by {@link #words}. */
  public static Stream<Line> all(String text, Intake intake) {
    int[] number = {0};
    return text.lines()
        .map(
            line -> {
              intake.step();
              return split(++number[0], line);
            });
  }

  public static Line split(int number, String text) {
    return split(number, text, word -> false);
  }

  /** Splits a line up to the first word, without quotes, that starts a comment. */
  public static Line split(int number, String text, Predicate<String> startsComment) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int close = text.charAt(at) == '"' ? text.indexOf('"', at + 1) : -1;
      int end = at;
      while (close < 0 && end < text.length() && !isSpace(text.charAt(end))) {
        end++;
      }
      if (close >= 0) {
        words.add(trim(text.substring(at + 1, close)));
      } else if (end > at) {
        String word = text.substring(at, end);
        if (startsComment.test(word)) {
          break;
        }
        words.add(word);
      }
      at = Math.max(close, end) + 1;
    }
    return new Line(number, words);
  }

  /** Removes the spaces around a cell, also those that cannot be seen or broken. */
  public static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to).replace('\u00A0', ' ');
  }

  public static boolean isSpace(char c) {
    return c <= ' '
        ? Character.isWhitespace(c)
        : c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF');
  }

  public int size() {
    return cells.size();
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public Node node(int column) {
    return Limits.word(cell(column), number);
  }

  /** Returns the cells from this one on. */
  public List<String> from(int column) {
    return cells.subList(Math.min(column, size()), size());
  }

  public long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Reads a whole number, quickly where it is plain digits. */
  public int integer(int column, int least, int most) {
    String cell = cell(column);
    int value = cell.isEmpty() || cell.length() > 9 ? -1 : 0;
    for (int i = 0; i < cell.length() && value >= 0; i++) {
      int digit = cell.charAt(i) - '0';
      value = digit >= 0 && digit <= 9 ? 10 * value + digit : -1;
    }
    return value >= least && value <= most && value >= 0
        ? value
        : node(column).integer(least, most);
  }

  /** Reads the number of vertices that a header declares. */
  public int vertexCount(int column) {
    if (node(column).rational().isAbove(Rational.of(Limits.VERTICES))) {
      throw error("declares " + cell(column) + " vertices, but the limit is " + Limits.VERTICES);
    }
    return integer(column, 0, Limits.VERTICES);
  }

  /** Rejects a file that has another number of things than this line declares. */
  public void checkCount(long declared, long found, String thing, String things) {
    if (declared != found) {
      throw error(
          "declares " + Words.count(declared, thing, things) + ", but the file has " + found);
    }
  }

  public InputException error(String cause) {
    return error(number, cause);
  }

  /** Returns, for the caller to throw, a fault on a line. */
  public static InputException error(int line, String cause) {
    return new InputException(cause).in("line " + line);
  }

  /** Returns the number of the line that holds a position of a text. */
  public static int numberAt(CharSequence text, int position) {
    return 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count();
  }
}
