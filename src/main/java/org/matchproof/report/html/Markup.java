package org.matchproof.report.html;

import java.util.stream.Collectors;
import org.matchproof.core.text.Printable;

/** Makes any text safe inside HTML or SVG, and in their attributes. */
final class Markup {
  private Markup() {}

  static String escape(String text) {
    return Printable.of(text).codePoints().mapToObj(Markup::escape).collect(Collectors.joining());
  }

  private static String escape(int c) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\'' -> "&#39;";
      // XML allows neither these nor half a surrogate pair.
      case 0xFFFE, 0xFFFF -> " ";
      default -> Character.getType(c) == Character.SURROGATE ? " " : Character.toString(c);
    };
  }

  /** Cuts a name to fit a figure. */
  static String shorten(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }
}
