package org.matchproof.report.summary;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchproof.core.Table;
import org.matchproof.core.text.Printable;

/** A group's figures as a LaTeX table. */
final class SummaryLatex {
  private SummaryLatex() {}

  static String of(Group group) {
    Table table = SummaryTables.figures(group);
    StringBuilder latex = new StringBuilder("% " + Printable.of(table.title()) + "\n");
    String columns = "l" + "r".repeat(table.headings().size() - 1);
    latex.append("\\begin{tabular}{" + columns + "}\n\\hline\n");
    latex.append(row(table.headings().stream().map(SummaryLatex::text))).append("\\hline\n");
    for (List<String> cells : table.rows()) {
      Stream<String> figures = cells.stream().skip(1).map(SummaryLatex::figure);
      latex.append(row(Stream.concat(Stream.of(text(cells.get(0))), figures)));
    }
    return latex.append("\\hline\n\\end{tabular}\n").toString();
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String figure(String cell) {
    return cell.equals("-")
        ? "--"
        : cell.contains(" to ")
            ? "$[" + cell.replace(" to ", ", ").replace("inf", "\\infty") + "]$"
            : "$" + cell + "$";
  }

  private static String text(String name) {
    Stream<String> signs = Printable.of(name).codePoints().mapToObj(SummaryLatex::sign);
    return signs.collect(Collectors.joining()).replaceAll("-(?=-)", "-{}");
  }

  /** Brackets and stars get braces, since a row's end would take them for its own argument. */
  private static String sign(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + Character.toString(c);
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '[', ']', '*' -> "{" + Character.toString(c) + "}";
      default -> Character.toString(c);
    };
  }
}
