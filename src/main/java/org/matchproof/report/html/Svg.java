package org.matchproof.report.html;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.DoubleStream;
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
    StringBuilder colour = new StringBuilder("#");
    for (int channel = 0; channel < 3; channel++) {
      long level = Math.round(130 + 90 * Math.cos(2.4 * group + 2.094 * channel));
      colour.append(HexFormat.of().toHexDigits((byte) level));
    }
    return colour.toString();
  }

  void line(double x1, double y1, double x2, double y2, String colour, double thickness) {
    path(numbered("M%s %sL%s %s", x1, y1, x2, y2), colour, thickness);
  }

  void curve(
      Drawing.Point from, Drawing.Point via, Drawing.Point to, String colour, double thickness) {
    String course =
        numbered("M%s %sQ%s %s %s %s", from.x(), from.y(), via.x(), via.y(), to.x(), to.y());
    path(course, colour, thickness);
  }

  void circle(double x, double y, double radius, String fill, String stroke) {
    body.append(numbered("<circle cx=\"%s\" cy=\"%s\" r=\"%s\" ", x, y, radius))
        .append(paint(fill, stroke, 1.2) + "/>\n");
  }

  void box(
      double x,
      double y,
      double across,
      double down,
      String fill,
      String stroke,
      double thickness) {
    body.append(numbered("<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" ", x, y, across, down))
        .append(paint(fill, stroke, thickness) + "/>\n");
  }

  /** Writes text whose middle lies at the height {@code y}. */
  void text(double x, double y, String text, Anchor anchor, String colour, int size) {
    write(numbered("x=\"%s\" y=\"%s\"", x, y + 0.35 * size), text, anchor, colour, size);
  }

  void text(double x, double y, String text, Anchor anchor) {
    text(x, y, text, anchor, INK, 12);
  }

  /** Writes text that reads upwards. */
  void upright(double x, double y, String text, Anchor anchor) {
    write(numbered("transform=\"translate(%s %s) rotate(-90)\"", x + 4, y), text, anchor, INK, 12);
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
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        font-family="Helvetica, Arial, sans-serif" role="img">
        <title>%3$s</title>
        <rect width="100%%" height="100%%" fill="#ffffff"/>
        %4$s</svg>
        """
        .formatted(number(width), number(height), Markup.escape(title), body);
  }

  private void path(String course, String colour, double thickness) {
    String paint = paint("none", colour, thickness);
    body.append("<path d=\"" + course + "\" " + paint + " stroke-linecap=\"round\"/>\n");
  }

  private void write(String place, String text, Anchor anchor, String colour, int size) {
    body.append(
        "<text %s text-anchor=\"%s\" fill=\"%s\" font-size=\"%s\">%s</text>\n"
            .formatted(place, Words.label(anchor), colour, size, Markup.escape(text)));
  }

  private static String paint(String fill, String stroke, double thickness) {
    return "fill=\"%s\" stroke=\"%s\" stroke-width=\"%s\""
        .formatted(fill, stroke, number(thickness));
  }

  /** Fills a template with numbers, each to a tenth of a pixel. */
  private static String numbered(String template, double... values) {
    return template.formatted(DoubleStream.of(values).mapToObj(Svg::number).toArray());
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(10 * value), 1).stripTrailingZeros().toPlainString();
  }
}
