package org.matchproof.io.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Line;

/** Keeps rows and columns of totals or averages from passing for one more agent, item or player. */
public final class Totals {
  private static final Role EXTREME =
      Role.of("max", "maximum highest best min minimum lowest worst");
  private static final int MOST_DECIMALS = 9;

  /** The odds against chance from which numbers alone, under any name, raise the question. */
  private static final double ODDS_FOR_SUMS = 100;

  private static final double ODDS_FOR_MEANS = 5000;

  private Totals() {}

  /** Drops what both its name and its numbers show to be totals, and asks if only one does. */
  static Matrix removedFrom(Matrix matrix) {
    return answer(matrix.intake()).orElse(true)
        ? withoutRows(withoutRows(matrix).transposed()).transposed()
        : matrix;
  }

  /** Rejects a last row of totals, in a list where it would pass for one more entry. */
  public static Columns checkLastRow(Columns table) {
    Line last = table.row(table.size() - 1);
    if (Role.TOTAL.occursIn(last.cell(0)) && answer(table.intake()).orElse(true)) {
      table.intake().ask(last.error("is a row of totals; remove it, or keep it with --totals no"));
    }
    return table;
  }

  /** The same for a list of edges, in which "Total" and "Sum" may also be vertices. */
  public static void checkLastEdge(Columns table, int u) {
    String name = table.cell(table.size() - 1, u);
    if (Role.TOTAL.matches(name)
        && IntStream.range(0, table.size() - 1)
            .noneMatch(row -> table.row(row).cells().contains(name))) {
      checkLastRow(table);
    }
  }

  /** Rejects a column of totals among those of several agents or scenarios. */
  public static void checkColumns(Columns table, int[] columns) {
    int[] totals =
        Arrays.stream(columns)
            .filter(column -> Role.TOTAL.occursIn(table.heading(column)))
            .toArray();
    if (totals.length > 0
        && columns.length - totals.length > 1
        && answer(table.intake()).orElse(true)) {
      table.ask(
          "%s may hold totals or averages; add --ignore %s or --totals no"
              .formatted(table.place(totals[0]), table.reference(totals[0])));
    }
  }

  private static Optional<Boolean> answer(Intake intake) {
    return intake.reading().answer(Reading.Option.TOTALS);
  }

  private static Matrix withoutRows(Matrix matrix) {
    List<Node> names = matrix.rowNames("");
    List<Node> headings = matrix.columnNames("");
    IntPredicate called =
        row ->
            Role.TOTAL.occursIn(names.get(row).text())
                || isExtreme(matrix, row, names.get(row).text());
    int[] labelled = IntStream.range(0, matrix.rows()).filter(called).toArray();
    int[] suspects = labelled.length > 0 ? labelled : new int[] {matrix.rows() - 1};
    int[] others =
        IntStream.range(0, matrix.rows())
            .filter(row -> Arrays.binarySearch(suspects, row) < 0)
            .toArray();
    int[] columns =
        IntStream.range(0, matrix.columns())
            .filter(column -> !Role.TOTAL.occursIn(headings.get(column).text()))
            .toArray();
    BitSet dropped = new BitSet();
    for (int row : others.length == 0 ? others : suspects) {
      double sums = odds(matrix, row, others, columns, 1);
      double means = odds(matrix, row, others, columns, others.length);
      boolean evident = labelled.length > 0 && others.length > 1 && Math.max(sums, means) > 0;
      if (labelled.length == 0
          && (others.length < 2 || (sums < ODDS_FOR_SUMS && means < ODDS_FOR_MEANS))) {
        continue;
      }
      String place = "the " + matrix.rowWord() + " " + Words.quote(names.get(row).text());
      if (evident || answer(matrix.intake()).isPresent()) {
        dropped.set(row);
        matrix.intake().ignore(place + ", which sums up the others");
      } else {
        String question =
            " may hold totals or averages, or be like the others; add --totals yes or --totals no";
        matrix.intake().ask(names.get(row).error(place + question));
      }
    }
    return matrix.withRows(IntStream.range(0, matrix.rows()).filter(row -> !dropped.get(row)));
  }

  /**
   * Returns 0 unless each number of a row is its column's sum over the divisor, up to rounding, and
   * otherwise roughly the odds against that being chance. Equal columns count once.
   */
  private static double odds(Matrix matrix, int row, int[] others, int[] columns, int divisor) {
    double unit =
        Arrays.stream(columns)
            .mapToDouble(column -> lastPlace(matrix.estimate(row, column)))
            .min()
            .orElse(1);
    Set<List<Double>> seen = new HashSet<>();
    double odds = 1;
    for (int column : columns) {
      double claimed = matrix.estimate(row, column);
      DoubleSummaryStatistics rest = summary(matrix, Arrays.stream(others), column);
      double error = Math.abs(rest.getSum() / divisor - claimed);
      if (Double.isNaN(error) || error > 0.501 * unit + 1e-12 * Math.abs(claimed)) {
        return 0;
      }
      if (seen.add(List.of(claimed, rest.getMax()))) {
        odds *= Math.max(1, (Math.max(rest.getMax(), claimed) - rest.getMin()) / unit);
      }
    }
    return seen.size() > 1 ? odds : 1;
  }

  /** Max is also a name, so the row must hold the largest or the least of each column. */
  private static boolean isExtreme(Matrix matrix, int row, String name) {
    boolean extreme = EXTREME.matches(name) && matrix.rows() > 2 && matrix.columns() > 2;
    for (int column = 0; extreme && column < matrix.columns(); column++) {
      var rest = summary(matrix, IntStream.range(0, matrix.rows()).filter(i -> i != row), column);
      extreme = List.of(rest.getMin(), rest.getMax()).contains(matrix.estimate(row, column));
    }
    return extreme;
  }

  private static DoubleSummaryStatistics summary(Matrix matrix, IntStream rows, int column) {
    return rows.mapToDouble(row -> matrix.estimate(row, column)).summaryStatistics();
  }

  /** Returns the worth of a number's last decimal that is not 0, or 1. */
  private static double lastPlace(double number) {
    int decimals =
        Double.isFinite(number) ? BigDecimal.valueOf(number).stripTrailingZeros().scale() : 0;
    return Math.pow(10, -Math.max(0, Math.min(MOST_DECIMALS, decimals)));
  }
}
