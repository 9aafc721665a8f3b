package org.matchproof.io.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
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
          "NA", "<NA>", "N/A", "n/a", "#N/A", "NaN", "nan", "None", "null", "NULL", "\\N", "#REF!");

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
    Map<String, String> byFolded = new HashMap<>();
    Map<String, String> chosen = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      for (int column : columns) {
        String name = table.cell(row, column);
        if (Numbers.isDigits(name) || chosen.containsKey(name)) {
          continue;
        }
        if (MISSING.contains(name) && !isCode(name, table, columns)) {
          table
              .intake()
              .ask(
                  table
                      .name(row, column)
                      .error(
                          Words.quote(name)
                              + " may mark a missing value or be a name; remove the row, or add --names exact"));
        }
        String first = byFolded.computeIfAbsent(folded(name), fresh -> name);
        if (rule.isEmpty()
            && !first.equals(name)
            && name.codePoints().filter(Character::isLetter).count() >= letters) {
          throw table
              .name(row, column)
              .error(
                  Words.quote(name)
                      + " may be "
                      + Words.quote(first)
                      + " or another name; add --names merge or --names exact");
        }
        if (rule.isPresent() && !first.equals(name)) {
          table.intake().remark("like names merged");
        }
        chosen.put(name, first);
      }
    }
    return rule.isEmpty() ? UnaryOperator.identity() : name -> chosen.getOrDefault(name, name);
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
    String narrow =
        name.chars().allMatch(sign -> sign < 0x80)
            ? name
            : Normalizer.normalize(name, Normalizer.Form.NFKC);
    String spaced = narrow.contains("  ") ? SPACES.matcher(narrow).replaceAll(" ") : narrow;
    return spaced
        .substring(0, spaced.length() - (spaced.endsWith(".") ? 1 : 0))
        .toLowerCase(Locale.ROOT);
  }
}
