package org.matchproof.io.text;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;

/**
 * Reads cells as exact numbers, however a spreadsheet spelt them: with a decimal point or comma,
 * with thousands marked, as percentages, fractions or amounts of money. The cells that are read
 * together share one decimal mark, and any cell that can be read in only one way settles it for the
 * others.
 */
public final class Numbers {
  private enum Mark {
    POINT('.', ','),
    COMMA(',', '.');

    final char decimal;
    final char thousands;
    final Pattern grouped;

    Mark(char decimal, char thousands) {
      this.decimal = decimal;
      this.thousands = thousands;
      this.grouped =
          Pattern.compile(
              "[+-]?[1-9]\\d{0,2}([" + thousands + "]\\d{3})++([" + decimal + "]\\d*+)?%?");
    }

    boolean fits(String number) {
      return number.indexOf(thousands) < 0
          ? number.indexOf(decimal) == number.lastIndexOf(decimal)
          : grouped.matcher(number).matches();
    }
  }

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++/\\d++|(\\d[\\d.,]*+|[.,]\\d++)([eE][+-]?\\d++)?%?)");
  private static final Pattern SPACED =
      Pattern.compile("[+-]?\\d{1,3}([\\h'’]\\d{3})++([.,]\\d++)?%?");
  private static final Pattern GAP = Pattern.compile("[\\h'’]");
  private static final Pattern NO_VALUE =
      Pattern.compile(
          "(?i)|[-–—?.]|n/?a|nan|null|none|[+-]?(inf|infinity|∞)|#[a-z/0]++[!?]?+(?<=[!?]|n/a)");

  private static final String CURRENCY = "[A-Z]{0,2}\\p{Sc}";
  private static final String CODE = "USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|kr|zł";
  private static final Pattern UNIT =
      Pattern.compile(
          "(?:^|(?<=^[+-]))(?:%s|(?:%s)(?=\\h))\\h*+|\\h?(?:%1$s|%2$s)$".formatted(CURRENCY, CODE));

  /** Where these currencies are at home, a comma marks thousands. */
  private static final Pattern ENGLISH_AMOUNT = Pattern.compile("[+-]?((US)?[$£¥₹]|USD|GBP)[^.]*+");

  private final Intake intake;
  private String currency = "";
  private final Optional<Mark> mark;
  private final Optional<String> missing;

  /**
   * @param semicolons whether semicolons part the cells, which makes 1.234 as doubtful as 1,234
   */
  public Numbers(Stream<String> cells, boolean semicolons, Intake intake) {
    Reading reading = intake.reading();
    this.intake = intake;
    this.mark =
        reading.choice(Reading.Option.DECIMAL, Mark.class).or(() -> evident(cells, semicolons));
    this.missing =
        reading.parse(
            Reading.Option.MISSING, value -> value.limitedTo(Limits.DIGITS).rational().toString());
  }

  public static boolean isNumber(String cell) {
    return isDigits(cell)
        || isPointed(cell)
        || (!isName(cell) && NUMBER.matcher(tidy(cell)).matches());
  }

  /** Whether a cell is a name or a remark: not a number, nor a mark for the lack of one. */
  public static boolean isLabel(String cell) {
    return !isNumber(cell) && !NO_VALUE.matcher(cell).matches();
  }

  /** Whether a cell is a letter and then letters or digits, which spares the patterns. */
  private static boolean isName(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (!Character.isLetter(cell.charAt(i)) && (i == 0 || !Character.isDigit(cell.charAt(i)))) {
        return false;
      }
    }
    return true;
  }

  public static boolean isDigits(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return !cell.isEmpty();
  }

  /** Whether a cell is digits around one point, which is common enough to spare the patterns. */
  private static boolean isPointed(String cell) {
    int point = cell.indexOf('.');
    return point > 0 && isDigits(cell.substring(0, point)) && isDigits(cell.substring(point + 1));
  }

  /** Whether the cells are whole numbers that rise by one. */
  public static boolean isCounting(List<String> cells) {
    return !cells.isEmpty()
        && cells.stream().allMatch(cell -> cell.length() < 10 && isDigits(cell))
        && IntStream.range(0, cells.size())
            .allMatch(i -> Integer.parseInt(cells.get(i)) == Integer.parseInt(cells.get(0)) + i);
  }

  /** Reads a cell; {@code place} words its column for a message. */
  public Node read(Line line, int column, Supplier<String> place) {
    try {
      return Limits.word(spell(line.cell(column)), line.number());
    } catch (InputException e) {
      throw e.in("line " + line.number() + ", " + place.get());
    }
  }

  private String spell(String cell) {
    if (isDigits(cell) || (isPointed(cell) && mark.equals(Optional.of(Mark.POINT)))) {
      return cell;
    }
    if (cell.isEmpty()) {
      return missing.orElseThrow(
          () ->
              new InputException(
                  "has no value; if that stands for a number, add --missing with it"));
    }
    String number = tidy(cell);
    if (!NUMBER.matcher(number).matches()
        || !(Mark.POINT.fits(number) || Mark.COMMA.fits(number))) {
      throw new InputException(Words.quote(cell) + " is not a number");
    }
    if (mark.isEmpty() && (number.contains(".") || number.contains(","))) {
      throw new InputException(
          Words.quote(cell)
              + " may have a decimal mark or a thousands mark; add --decimal point or --decimal comma");
    }
    Mark used = mark.orElse(Mark.POINT);
    if (!used.fits(number)) {
      throw new InputException(
          "%s does not fit the decimal %s of the other numbers"
              .formatted(Words.quote(cell), Words.label(used)));
    }
    checkCurrency(cell);
    if (number.indexOf(',') >= 0) {
      intake.remark(used == Mark.COMMA ? "commas mark decimals" : "commas mark thousands");
    } else if (used == Mark.COMMA && number.indexOf('.') >= 0) {
      intake.remark("points mark thousands");
    }
    return number
        .replace(String.valueOf(used.thousands), "")
        .replace(used.decimal, '.')
        .replace("%", "/100");
  }

  private void checkCurrency(String cell) {
    Matcher unit = UNIT.matcher(cell);
    if (!unit.find()) {
      return;
    }
    String own = Line.trim(unit.group());
    if (!currency.isEmpty() && !currency.equals(own)) {
      throw new InputException(
          "%s is in another currency than the amounts in %s; convert them to one"
              .formatted(Words.quote(cell), currency));
    }
    currency = own;
    intake.remark("amounts in " + own);
  }

  private static Optional<Mark> evident(Stream<String> cells, boolean semicolons) {
    boolean doubt = false;
    boolean english = false;
    for (Iterator<String> rest = cells.filter(cell -> !isDigits(cell) && isNumber(cell)).iterator();
        rest.hasNext(); ) {
      String cell = rest.next();
      String number = tidy(cell);
      if (Mark.POINT.fits(number) != Mark.COMMA.fits(number)) {
        return Optional.of(Mark.POINT.fits(number) ? Mark.POINT : Mark.COMMA);
      }
      if (number.indexOf(',') >= 0) {
        boolean amount = ENGLISH_AMOUNT.matcher(cell).matches();
        english |= amount;
        doubt |= !amount;
      } else if (number.indexOf('.') >= 0) {
        doubt |= english || semicolons || UNIT.matcher(cell).find();
      }
    }
    return doubt || (semicolons && !english) ? Optional.empty() : Optional.of(Mark.POINT);
  }

  /**
   * Returns a cell with full-width signs as ASCII, without a currency, and without the spaces that
   * numbers may have.
   */
  private static String tidy(String cell) {
    char[] signs = (isPointed(cell) ? cell : UNIT.matcher(cell).replaceFirst("")).toCharArray();
    boolean spaced = false;
    for (int i = 0; i < signs.length; i++) {
      char sign = signs[i];
      signs[i] = sign >= '！' && sign <= '～' ? (char) (sign - '！' + '!') : sign == '−' ? '-' : sign;
      spaced |= Line.isSpace(sign) || sign == '\'' || sign == '’';
    }
    String number = new String(signs);
    if (!spaced) {
      return number;
    }
    if (number.endsWith("%")) {
      number = Line.trim(number.substring(0, number.length() - 1)) + "%";
    }
    return SPACED.matcher(number).matches() ? GAP.matcher(number).replaceAll("") : number;
  }
}
