package org.matchproof.report.html;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.matchproof.core.Table;
import org.matchproof.core.text.Versions;
import org.matchproof.core.text.Words;
import org.matchproof.report.Seal;
import org.matchproof.report.TextTable;

/** A finished report: one HTML text that needs nothing else, and its figures as files. */
public final class Page {
  private static final int MOST_ROWS = 200;

  private static final String STYLE =
      """
      body{font:15px/1.5 system-ui,Helvetica,Arial,sans-serif;color:#1f2933;background:#fff;
        max-width:1000px;margin:2em auto;padding:0 1em;overflow-wrap:anywhere}
      h1{font-size:1.5em}h2{font-size:1.2em;margin-top:2em;border-bottom:1px solid #cbd2d9}
      .table{overflow-x:auto;margin:1em 0}caption{text-align:left;font-weight:600}
      table{border-collapse:collapse;font-variant-numeric:tabular-nums;overflow-wrap:normal}
      th,td{padding:.15em 1.1em .15em 0;text-align:left;vertical-align:top}
      th{color:#616e7c;font-weight:500;white-space:nowrap}thead th{border-bottom:1px solid #cbd2d9}
      .number{text-align:right}
      .figures{display:flex;flex-wrap:wrap;gap:1em 2em;margin-top:1em}figure{margin:0;max-width:100%}
      svg{max-width:100%;height:auto;display:block}figcaption{font-weight:600}
      a{color:#0072b2;font-weight:400;font-size:.85em}p,footer{color:#616e7c;font-size:.9em}
      .seal b{color:#fff;border-radius:3px;padding:.2em .6em;margin-right:.5em}
      .checked b{background:#007a5a}.unchecked b{background:#616e7c}
      .trusted b{background:#e69f00;color:#1f2933}.refuted b{background:#b03a00}
      summary{cursor:pointer;color:#616e7c}footer{margin-top:3em}
      """;

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private final Map<String, String> figures = new LinkedHashMap<>();

  Page(String title) {
    this.title = title;
  }

  public String html() {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%1$s</title>
        <style>
        %2$s</style>
        </head>
        <body>
        <h1>%1$s</h1>
        %3$s<footer>Made by Matchproof %4$s.</footer>
        </body>
        </html>
        """
        .formatted(Markup.escape(title), STYLE, body, Markup.escape(Versions.matchproof()));
  }

  /** Returns each figure's SVG text under a file name, in the page's order. */
  public Map<String, String> figures() {
    return Collections.unmodifiableMap(figures);
  }

  /** Adds a heading, unless the page's title says the same. */
  void heading(String text) {
    if (!text.equals(title)) {
      body.append("<h2>").append(Markup.escape(text)).append("</h2>\n");
    }
  }

  void seal(Seal seal) {
    body.append(
        "<p class=\"seal %s\"><b>%s</b> %s</p>\n"
            .formatted(Words.label(seal), seal.label(), seal.meaning()));
  }

  void note(String text) {
    body.append("<p>").append(Markup.escape(text)).append("</p>\n");
  }

  /** Sets figures side by side, each with a link that saves it. */
  void show(List<Figure> row) {
    body.append("<div class=\"figures\">\n");
    for (Figure figure : row) {
      String subject = figure.title().replaceAll(":.*", "");
      String words = subject.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
      String name = String.format(Locale.ROOT, "%02d-%.40s.svg", figures.size() + 1, words);
      figures.put(name, figure.svg());
      body.append("<figure><figcaption>")
          .append(Markup.escape(Markup.shorten(figure.title(), 56)))
          .append(" <a download=\"")
          .append(name)
          .append("\" href=\"data:image/svg+xml;base64,")
          .append(Base64.getEncoder().encodeToString(figure.svg().getBytes(StandardCharsets.UTF_8)))
          .append("\">SVG</a></figcaption>\n")
          .append(figure.svg())
          .append("</figure>\n");
    }
    body.append("</div>\n");
  }

  /** Adds tables that the reader can unfold. */
  void fold(String summary, List<Table> tables) {
    if (!tables.isEmpty()) {
      body.append("<details><summary>").append(Markup.escape(summary)).append("</summary>\n");
      tables.forEach(this::table);
      body.append("</details>\n");
    }
  }

  void table(Table table) {
    if (table.rows().isEmpty()) {
      return;
    }
    boolean hasHeadings = !table.headings().isEmpty();
    List<List<String>> rows = table.rows().stream().limit(MOST_ROWS).toList();
    BitSet numeric = TextTable.figures(table.headings(), rows);
    body.append("<div class=\"table\"><table>");
    if (!table.title().isEmpty()) {
      body.append("<caption>").append(Markup.escape(table.title())).append("</caption>");
    }
    if (hasHeadings) {
      body.append("<thead>")
          .append(row(table.headings(), table.headings().size(), numeric))
          .append("</thead>");
    }
    rows.forEach(row -> body.append(row(row, hasHeadings ? 0 : 1, numeric)));
    body.append("</table></div>\n");
    if (table.rows().size() > MOST_ROWS) {
      note(
          "The result's file has "
              + Words.count(table.rows().size() - MOST_ROWS, "more row")
              + ".");
    }
  }

  private static String row(List<String> cells, int headings, BitSet numeric) {
    StringBuilder row = new StringBuilder("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      String tag = column < headings ? "th" : "td";
      String style = numeric.get(column) ? " class=\"number\"" : "";
      row.append("<" + tag + style + ">" + Markup.escape(cells.get(column)) + "</" + tag + ">");
    }
    return row + "</tr>\n";
  }
}
