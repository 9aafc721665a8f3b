package org.matchproof.core.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matchproof.core.InputException;

/** Small pieces of the messages that users read. */
public final class Words {
  private static final int LONGEST_QUOTE = 40;

  private Words() {}

  /** Quotes the user's text, cut short and kept on one line. */
  public static String quote(String text) {
    String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + Printable.of(cut) + '"';
  }

  /** Returns "1 edge" or "2 edges". */
  public static String count(long count, String noun) {
    return count(count, noun, noun + "s");
  }

  public static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  /** Returns the name of an enum constant as files spell it: {@code exact-search}. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Finds the choice with this name in any letter case, or fails with the choices. */
  public static <T> T choose(
      String kind, String name, Collection<T> choices, Function<T, String> naming) {
    for (T choice : choices) {
      if (naming.apply(choice).equalsIgnoreCase(name.strip())) {
        return choice;
      }
    }
    throw new InputException(unknown(kind, name, choices.stream().map(naming).toList()));
  }

  /** Says that a name is unknown, and suggests the nearest known one or lists a few. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String message = "unknown " + kind + " " + quote(name);
    Optional<String> meant = meant(name, known);
    if (meant.isPresent()) {
      return message + "; did you mean " + quote(meant.get()) + "?";
    }
    return known.isEmpty() || known.size() > 30
        ? message
        : message + "; choose from " + Printable.of(String.join(", ", known));
  }

  /** Returns the known name that this one is a slip for: a few letters off, or with two swapped. */
  public static Optional<String> meant(String name, Collection<String> known) {
    if (name.length() > LONGEST_QUOTE) {
      return Optional.empty();
    }
    return known.stream()
        .min(Comparator.comparingInt(other -> edits(name, other)))
        .filter(nearest -> edits(name, nearest) <= Math.min(2, (name.length() - 1) / 2))
        .or(() -> known.stream().filter(other -> isSwapped(name, other)).findFirst());
  }

  private static boolean isSwapped(String a, String b) {
    int at = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    return at >= 0
        && at + 2 <= a.length()
        && b.equals(a.substring(0, at) + a.charAt(at + 1) + a.charAt(at) + a.substring(at + 2));
  }

  /** Counts the letters to insert, delete or replace, ignoring case. */
  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replace = diagonal + (a.regionMatches(true, i, b, j, 1) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replace, Math.min(row[j], row[j + 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
