package org.matchproof.report.html;

import java.util.List;
import java.util.Locale;
import org.matchproof.core.Rational;
import org.matchproof.core.presenting.Drawing;

/** Draws a matrix as shades, with a frame around each picked cell. */
final class MatrixFigure {
  private static final int WIDTH = 480;
  private static final int MOST_CELLS = 40_000;
  private static final int LONGEST_NAME = 14;

  private MatrixFigure() {}

  static Figure of(Drawing.Matrix matrix, String title) {
    int rows = matrix.rows().size();
    int columns = matrix.columns().size();
    boolean named = Math.max(rows, columns) <= 30;
    double left = named ? room(matrix.rows()) : 8;
    double top = named ? room(matrix.columns()) : 8;
    double cell = Math.min(48, (WIDTH - left - 8) / Math.max(1, Math.max(rows, columns)));
    Svg svg = new Svg(WIDTH);
    for (int row = 0; row < rows && (long) rows * columns <= MOST_CELLS; row++) {
      for (int column = 0; column < columns; column++) {
        Rational value = matrix.cells().get(row).get(column);
        double x = left + column * cell;
        double y = top + row * cell;
        svg.box(x, y, cell, cell, shade(value.doubleValue()), Svg.WHITE, named ? 1 : 0);
        if (cell >= 28) {
          String ink = value.doubleValue() > 0.7 ? Svg.WHITE : Svg.INK;
          svg.text(x + cell / 2, y + cell / 2, brief(value), Svg.Anchor.MIDDLE, ink, 10);
        }
      }
    }
    for (int column = 0; column < matrix.picked().size(); column++) {
      double y = top + matrix.picked().get(column) * cell;
      svg.box(left + column * cell, y, cell, cell, "none", Svg.RED, named ? 2.5 : 1.2);
    }
    for (int row = 0; named && row < rows; row++) {
      String name = Markup.shorten(matrix.rows().get(row), LONGEST_NAME);
      svg.text(left - 6, top + (row + 0.5) * cell, name, Svg.Anchor.END);
    }
    for (int column = 0; named && column < columns; column++) {
      String name = Markup.shorten(matrix.columns().get(column), LONGEST_NAME);
      svg.upright(left + (column + 0.5) * cell, top - 6, name, Svg.Anchor.START);
    }
    return Figure.of(title, svg, top + rows * cell + 8);
  }

  private static double room(List<String> names) {
    return 16
        + Svg.LETTER
            * Math.min(LONGEST_NAME, names.stream().mapToInt(String::length).max().orElse(0));
  }

  /** Only an exact 0 or 1 reads as one. */
  private static String brief(Rational value) {
    return value.isInteger()
        ? value.toString()
        : String.format(Locale.ROOT, "%.2f", value.doubleValue());
  }

  /** Runs from nearly white to blue. */
  private static String shade(double share) {
    return String.format(
        Locale.ROOT,
        "#%02x%02x%02x",
        Math.round(245 - 245 * share),
        Math.round(248 - 134 * share),
        Math.round(251 - 73 * share));
  }
}
