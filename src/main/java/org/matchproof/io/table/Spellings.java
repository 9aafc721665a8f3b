package org.matchproof.io.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Numbers;

/**
 * Decides whether names such as "Anna", "ANNA" and "Anna." are one, and whether "NA" is a name. In
 * a list that introduces a name by using it, a slip would otherwise make a new vertex unseen.
 */
public final class Spellings {
  /** Graphs often have both an a1 and an A1, so only a longer name is in doubt. */
  public static final int LETTERS_OF_A_WORD = 3;

  private static final Pattern SPACES = Pattern.compile("\\s{2,}+");

  /** What R, pandas, databases and spreadsheets write for a missing value. */
  private static final Set<String> MISSING =
      Set.of(
          "NA <NA> N/A n/a #N/A NaN nan None none null NULL \\N #REF! - -- -> – — ? ."
              .split(" ", -1));

  private enum Rule {
    /** Names that differ at all are different. */
    EXACT,
    /** Like names are one, which keeps its first spelling. */
    MERGE
  }

  private Spellings() {}

  /**
   * Returns what gives each name in these columns its one spelling.
   *
   * @param letters how many letters two like names must have to be refused, if no flag decides
   */
  public static UnaryOperator<String> of(Columns table, int[] columns, int letters) {
    Optional<Rule> rule = table.intake().reading().choice(Reading.Option.NAMES, Rule.class);
    if (rule.equals(Optional.of(Rule.EXACT))) {
      return UnaryOperator.identity();
    }
    Set<Integer> suspects = suspects(table, columns);
    Map<String, String> byFolded = new HashMap<>();
    Map<String, String> chosen = new HashMap<>();
    for (int row = 0; row < table.size() && !suspects.isEmpty(); row++) {
      for (int column : columns) {
        String name = table.cell(row, column);
        if (Numbers.isDigits(name)
            || !suspects.contains(folded(name).hashCode())
            || chosen.containsKey(name)) {
          continue;
        }
        Node cell = table.row(row).node(column);
        if (MISSING.contains(name) && !isCode(name, table, columns)) {
          String question =
              " may mark a missing value or be a name; remove the row, or add --names exact";
          table.intake().ask(cell.error(Words.quote(name) + question));
        }
        String first = byFolded.computeIfAbsent(folded(name), fresh -> name);
        if (rule.isEmpty()
            && !first.equals(name)
            && name.codePoints().filter(Character::isLetter).count() >= letters) {
          String question = "%s may be %s or another name; add --names merge or --names exact";
          throw cell.error(question.formatted(Words.quote(name), Words.quote(first)));
        }
        if (rule.isPresent() && !first.equals(name)) {
          table.intake().remark("like names merged");
        }
        chosen.put(name, first);
      }
    }
    return rule.isEmpty() ? UnaryOperator.identity() : name -> chosen.getOrDefault(name, name);
  }

  /**
   * Returns the hashes of the folded names that are spelt in two ways, or mark a missing value.
   * Sorting finds them several times faster than a table of all names would.
   */
  private static Set<Integer> suspects(Columns table, int[] columns) {
    Set<Integer> suspects = new HashSet<>();
    LongStream.Builder hashes = LongStream.builder();
    for (int row = 0; row < table.size(); row++) {
      table.intake().step();
      for (int column : columns) {
        String name = table.cell(row, column);
        if (MISSING.contains(name)) {
          suspects.add(folded(name).hashCode());
        } else if (!Numbers.isDigits(name)) {
          hashes.add(
              ((long) folded(name).hashCode() << 32) | Integer.toUnsignedLong(name.hashCode()));
        }
      }
    }
    long[] sorted = hashes.build().sorted().toArray();
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] != sorted[i - 1] && sorted[i] >> 32 == sorted[i - 1] >> 32) {
        suspects.add((int) (sorted[i] >> 32));
      }
    }
    return suspects;
  }

  /** Among codes of two capitals, NA is Namibia or North America. */
  private static boolean isCode(String name, Columns table, int[] columns) {
    return name.equals("NA")
        && Arrays.stream(columns)
            .boxed()
            .flatMap(table::cells)
            .allMatch(cell -> cell.length() == 2 && cell.chars().allMatch(Character::isUpperCase));
  }

  /** Removes differences in letter case, width, repeated spaces and a last full stop. */
  private static String folded(String name) {
    boolean ascii = true;
    for (int i = 0; i < name.length(); i++) {
      ascii &= name.charAt(i) < 0x80;
    }
    String narrow = ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFKC);
    String spaced = narrow.contains("  ") ? SPACES.matcher(narrow).replaceAll(" ") : narrow;
    return spaced
        .substring(0, spaced.length() - (spaced.endsWith(".") ? 1 : 0))
        .toLowerCase(Locale.ROOT);
  }
}
