package org.matchproof.report.html;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.matchproof.core.presenting.Drawing;
import org.matchproof.core.text.Words;

/**
 * An SVG file in the making. It uses no style sheet, so it looks the same in a page and in a paper.
 */
final class Svg {
  static final String INK = "#1f2933";
  static final String MUTED = "#616e7c";
  static final String FAINT = "#cbd2d9";
  static final String WHITE = "#ffffff";
  static final String BLUE = "#0072b2";
  static final String RED = "#d55e00";
  static final String GREEN = "#009e73";

  /** The height of a line of text, and about the width of a letter. */
  static final int LINE = 16;

  static final double LETTER = 6.4;

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final List<String> PALETTE =
      List.of(BLUE, "#e69f00", GREEN, "#cc79a7", "#56b4e9", RED, "#b8a800");

  /** Which part of a text lies at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  private final StringBuilder body = new StringBuilder();
  private final double width;

  Svg(double width) {
    this.width = width;
  }

  /** Returns the colour of a group. Beyond the palette, hues step by the golden angle. */
  static String colour(int group) {
    if (group == Drawing.NO_GROUP) {
      return INK;
    }
    if (group < PALETTE.size()) {
      return PALETTE.get(group);
    }
    return "#"
        + IntStream.range(0, 3)
            .mapToObj(
                channel ->
                    HexFormat.of()
                        .toHexDigits(
                            (byte) Math.round(130 + 90 * Math.cos(2.4 * group + 2.094 * channel))))
            .collect(Collectors.joining());
  }

  void line(double x1, double y1, double x2, double y2, String colour, double thickness) {
    path("M" + at(x1, y1) + "L" + at(x2, y2), colour, thickness);
  }

  void curve(
      Drawing.Point from,
      Drawing.Point control,
      Drawing.Point to,
      String colour,
      double thickness) {
    path(
        "M"
            + at(from.x(), from.y())
            + "Q"
            + at(control.x(), control.y())
            + " "
            + at(to.x(), to.y()),
        colour,
        thickness);
  }

  void circle(double x, double y, double radius, String fill, String stroke) {
    body.append(
        "<circle cx=\""
            + number(x)
            + "\" cy=\""
            + number(y)
            + "\" r=\""
            + number(radius)
            + "\" "
            + paint(fill, stroke, 1.2)
            + "/>\n");
  }

  void box(
      double x,
      double y,
      double across,
      double down,
      String fill,
      String stroke,
      double thickness) {
    body.append(
        "<rect x=\""
            + number(x)
            + "\" y=\""
            + number(y)
            + "\" width=\""
            + number(across)
            + "\" height=\""
            + number(down)
            + "\" "
            + paint(fill, stroke, thickness)
            + "/>\n");
  }

  /** Writes text whose middle lies at the height {@code y}. */
  void text(double x, double y, String text, Anchor anchor, String colour, int size) {
    write(
        "x=\"" + number(x) + "\" y=\"" + number(y + 0.35 * size) + "\"",
        text,
        anchor,
        colour,
        size);
  }

  void text(double x, double y, String text, Anchor anchor) {
    text(x, y, text, anchor, INK, 12);
  }

  /** Writes text that reads upwards. */
  void upright(double x, double y, String text, Anchor anchor) {
    write("transform=\"translate(" + at(x + 4, y) + ") rotate(-90)\"", text, anchor, INK, 12);
  }

  /** Writes the groups' names in their colours from a height down, and returns the height below. */
  double legend(double top, List<String> names) {
    double x = 12;
    double y = top + LINE / 2.0;
    for (int group = 0; group < names.size(); group++) {
      String name = Markup.shorten(names.get(group), 34);
      if (x > 12 && x + 14 + LETTER * name.length() > width) {
        x = 12;
        y += LINE;
      }
      circle(x + 4, y, 4, colour(group), colour(group));
      text(x + 13, y, name, Anchor.START);
      x += 28 + LETTER * name.length();
    }
    return names.isEmpty() ? top : y + LINE;
  }

  String finish(double height, String title) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
        + number(width)
        + "\" height=\""
        + number(height)
        + "\" viewBox=\"0 0 "
        + at(width, height)
        + "\" font-family=\"Helvetica, Arial, sans-serif\" role=\"img\">\n<title>"
        + Markup.escape(title)
        + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n"
        + body
        + "</svg>\n";
  }

  private void path(String course, String colour, double thickness) {
    body.append(
        "<path d=\""
            + course
            + "\" "
            + paint("none", colour, thickness)
            + " stroke-linecap=\"round\"/>\n");
  }

  private void write(String place, String text, Anchor anchor, String colour, int size) {
    body.append(
        "<text "
            + place
            + " text-anchor=\""
            + Words.label(anchor)
            + "\" fill=\""
            + colour
            + "\" font-size=\""
            + size
            + "\">"
            + Markup.escape(text)
            + "</text>\n");
  }

  private static String paint(String fill, String stroke, double thickness) {
    return "fill=\""
        + fill
        + "\" stroke=\""
        + stroke
        + "\" stroke-width=\""
        + number(thickness)
        + "\"";
  }

  private static String at(double x, double y) {
    return number(x) + " " + number(y);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(10 * value), 1).stripTrailingZeros().toPlainString();
  }
}
