package org.matchproof.report.html;

/** An SVG file, and what it shows in a few words. */
record Figure(String title, String svg) {
  static Figure of(String title, Svg svg, double height) {
    return new Figure(title, svg.finish(height, title));
  }
}
