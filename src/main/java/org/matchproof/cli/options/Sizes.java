package org.matchproof.cli.options;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.matchproof.core.InputException;
import org.matchproof.core.text.Words;

/** Reads the sizes of a sweep: {@code 12}, {@code 8..12}, or with a step {@code 10..50:10}. */
public final class Sizes {
  private static final Pattern RANGE =
      Pattern.compile("([1-9]\\d{0,6})(?:\\.\\.([1-9]\\d{0,6})(?::([1-9]\\d{0,6}))?)?");

  private Sizes() {}

  public static List<Integer> parse(List<String> words) {
    return words.stream().flatMapToInt(Sizes::parse).boxed().toList();
  }

  private static IntStream parse(String word) {
    Matcher range = RANGE.matcher(word.strip());
    if (range.matches()) {
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      int step = range.group(3) == null ? 1 : Integer.parseInt(range.group(3));
      if (first <= last) {
        return IntStream.iterate(first, size -> size <= last, size -> size + step);
      }
    }
    throw new InputException(
        "--sizes: expected a size such as 12, 8..12 or 10..50:10, found " + Words.quote(word));
  }
}
