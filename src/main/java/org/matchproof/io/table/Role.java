package org.matchproof.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;

/**
 * What a column or attribute is for, and the headings that say so.
 *
 * @param name as {@code --column} takes it, and the heading that wins over the others
 */
public record Role(String name, List<String> synonyms) {
  private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}++|(?<=\\p{Ll})(?=\\p{Lu})");

  public static final Role U =
      of("u", "source from src origin i node1 vertex1 nodea fromnode fromnodeid sourceid");
  public static final Role V =
      of("v", "target to dst dest destination j node2 vertex2 nodeb tonode tonodeid targetid");
  public static final Role WEIGHT = of("weight", "weights w value cost distance dist length count");

  public static final Role AGENT =
      of(
              "agent",
              "agents person people persons player players heir heirs sibling child student bidder buyer user participant respondent member roommate tenant partner claimant beneficiary worker employee voter who")
          .orItsIds();
  public static final Role ITEM =
      of(
              "item",
              "items good goods asset assets object objects thing things lot lots property heirloom gift product article possession resource room course task chore prize piece painting what")
          .orItsIds();

  /** Columns that hold no data for us, even where they hold numbers. */
  public static final Role BOOKKEEPING =
      of(
          "id",
          "index key no nr edge edgeid row label edgelabel name type kind note notes remark remarks"
              + " comment comments unnamed0");

  /** What people call a row or a column that sums up the others. */
  public static final Role TOTAL =
      of(
          "total",
          "totals grandtotal subtotal sum sums average averages avg mean median overall gesamt summe mittelwert durchschnitt somme moyenne totale totaal suma promedio итого 合计 合計");

  /** The synonyms are in lower case, with spaces between them and none within. */
  public static Role of(String name, String synonyms) {
    return new Role(name, synonyms.isEmpty() ? List.of() : List.of(synonyms.split(" ", -1)));
  }

  /** Returns this role with headings such as "agent id" and "item_name" as further synonyms. */
  public Role orItsIds() {
    List<String> words = Stream.concat(Stream.of(name), synonyms.stream()).toList();
    return new Role(
        name,
        Stream.of("", "id", "name", "no", "nr", "number", "index")
            .flatMap(suffix -> words.stream().map(word -> word + suffix))
            .toList());
  }

  /** Reduces a heading to its letters and digits, without a unit in brackets. */
  public static String plain(String heading) {
    int unit =
        heading.endsWith(")")
            ? heading.lastIndexOf('(')
            : heading.endsWith("]") ? heading.lastIndexOf('[') : -1;
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < (unit > 0 ? unit : heading.length()); i++) {
      if (Character.isLetterOrDigit(heading.charAt(i))) {
        plain.append(Character.toLowerCase(heading.charAt(i)));
      }
    }
    return plain.toString();
  }

  /** Whether a heading, or a keyword in a cell, is this role's name or a synonym. */
  public boolean matches(String heading) {
    return isNamed(heading) || synonyms.contains(plain(heading));
  }

  /** Whether some word of a heading, as in {@code cost_sd} or {@code costSD}, matches. */
  public boolean occursIn(String heading) {
    return matches(heading) || WORD_BREAK.splitAsStream(heading).anyMatch(this::matches);
  }

  /** Whether a heading has several words, of which the last says that it numbers something. */
  static boolean isId(String heading) {
    return heading.matches("(?i).*\\p{L}[\\W_]+(id|no|nr|index)\\.?|.*(?-i:\\p{Ll}I)d");
  }

  public boolean isNamed(String heading) {
    return plain(name).equals(plain(heading));
  }

  /** Returns the column's name or number that {@code --column} gives this role. */
  public Optional<String> assigned(Reading reading) {
    return reading.all(Reading.Option.COLUMN).stream()
        .map(given -> given.split("=", 2))
        .filter(parts -> parts.length == 2 && isNamed(parts[0]))
        .map(parts -> parts[1].strip())
        .reduce((earlier, later) -> later);
  }

  public static void checkAssigned(Reading reading, List<Role> roles) {
    for (String given : reading.all(Reading.Option.COLUMN)) {
      String[] parts = given.split("=", 2);
      if (parts.length < 2) {
        throw new InputException("--column takes a role and a column, as in weight=km");
      }
      if (roles.stream().noneMatch(role -> role.isNamed(parts[0]))) {
        throw new InputException(
                Words.unknown("role", parts[0], roles.stream().map(Role::name).toList()))
            .in("--column");
      }
    }
  }
}
