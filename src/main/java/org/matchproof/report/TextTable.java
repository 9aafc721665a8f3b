package org.matchproof.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Table;
import org.matchproof.core.text.Printable;

/** Lays a table out in aligned columns: figures to the right, words to the left. */
public final class TextTable {
  private static final int PAGE_WIDTH = 100;
  private static final int NARROWEST_LAST_COLUMN = 40;
  private static final String GAP = "  ";
  private static final Pattern FIGURE =
      Pattern.compile("(-|[-+~]*\\d[\\d./e+%-]*( to (inf|~?-?[\\d.e+-]+))?)?");

  private TextTable() {}

  /** Returns the title and at most so many rows, each line indented and ended. */
  public static String of(Table table, int mostRows) {
    List<List<String>> rows =
        new ArrayList<>(
            table.rows().stream()
                .limit(mostRows)
                .map(row -> row.stream().map(Printable::of).toList())
                .toList());
    int columns =
        Math.max(table.headings().size(), rows.stream().mapToInt(List::size).max().orElse(0));
    BitSet figures = figures(table.headings(), rows);
    if (!table.headings().isEmpty()) {
      rows.add(0, table.headings().stream().map(Printable::of).toList());
    }
    int[] widths =
        IntStream.range(0, columns)
            .map(i -> cells(rows, i).mapToInt(TextTable::width).max().orElse(0))
            .toArray();
    StringBuilder text =
        new StringBuilder(table.title().isEmpty() ? "" : Printable.of(table.title()) + "\n");
    rows.forEach(row -> text.append(line(row, widths, figures)));
    if (table.rows().size() > mostRows) {
      text.append(GAP + "... and ")
          .append(table.rows().size() - mostRows)
          .append(" more; --details shows all\n");
    }
    return text.toString();
  }

  public static String of(Table table) {
    return of(table, Integer.MAX_VALUE);
  }

  /** Returns the columns, after the first, that have a heading and hold only figures. */
  public static BitSet figures(List<String> headings, List<List<String>> rows) {
    BitSet figures = new BitSet();
    for (int column = 1; column < headings.size(); column++) {
      figures.set(column, cells(rows, column).allMatch(FIGURE.asMatchPredicate()));
    }
    return figures;
  }

  private static Stream<String> cells(List<List<String>> rows, int column) {
    return rows.stream().filter(row -> column < row.size()).map(row -> row.get(column));
  }

  private static String line(List<String> row, int[] widths, BitSet figures) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < row.size(); i++) {
      String cell = row.get(i);
      String padding = " ".repeat(widths[i] - width(cell));
      line.append(GAP);
      line.append(
          figures.get(i)
              ? padding + cell
              : i + 1 < widths.length ? cell + padding : wrap(cell, width(line.toString())));
    }
    return line.toString().stripTrailing() + "\n";
  }

  /**
   * Breaks a long last cell after commas, or else at spaces, and indents the rest under its start.
   */
  private static String wrap(String cell, int indent) {
    int room = Math.max(NARROWEST_LAST_COLUMN, PAGE_WIDTH - indent);
    StringBuilder wrapped = new StringBuilder();
    int from = 0;
    while (cell.length() - from > room) {
      int comma = cell.lastIndexOf(", ", from + room - 1) + 1;
      int cut = comma > from + room / 2 ? comma : cell.lastIndexOf(' ', from + room);
      if (cut <= from) {
        break;
      }
      wrapped.append(cell, from, cut).append('\n').append(" ".repeat(indent));
      from = cut + 1;
    }
    return wrapped.append(cell, from, cell.length()).toString();
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
