package org.matchproof.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.matchproof.core.Entry;
import org.matchproof.core.Node;
import org.matchproof.core.Result;
import org.matchproof.core.Status;
import org.matchproof.core.Table;
import org.matchproof.core.presenting.Drawing;
import org.matchproof.core.text.Decimals;
import org.matchproof.report.ResultTables;
import org.matchproof.report.Seal;

/**
 * One result on a page: its headline, pictures, scale and tables.
 *
 * @param seal asked for only if the result is shown, since it may check a proof
 */
record Exhibit(
    Result result, Supplier<Optional<Pictures>> pictures, Supplier<Optional<Seal>> seal) {
  private record Shown(String title, Optional<Node> solution) {}

  String title() {
    return ResultTables.headline(result).title();
  }

  /** Adds it to a page, with the optimum beside these algorithms, or else beside a telling one. */
  void addTo(Page page, List<String> algorithms) {
    page.heading(
        title()
            + (algorithms.isEmpty() ? "" : "; the worst case of " + String.join(", ", algorithms)));
    Optional<Seal> given = seal.get();
    given.ifPresent(page::seal);
    page.table(untitled(ResultTables.headline(result, given.equals(Optional.of(Seal.CHECKED)))));
    Optional<Pictures> found = pictures.get();
    if (found.isPresent()) {
      draw(page, found.get(), algorithms);
    } else {
      page.note(
          "There is no picture, since the instance's file was not found or has changed."
              + " --instance names it.");
    }
    ScaleFigure.of(result).map(List::of).ifPresent(page::show);
    page.table(ResultTables.algorithms(result));
    page.table(ResultTables.bounds(result));
    page.fold("The solution", result.tables());
    if (result.optima().isPresent()) {
      page.fold("All optima", List.of(untitled(ResultTables.optima(result))));
    }
    page.fold(
        "The algorithms' own tables",
        result.algorithms().stream().flatMap(entry -> entry.tables().stream()).toList());
  }

  /** A heading above the table already says what it is. */
  static Table untitled(Table table) {
    return new Table("", table.headings(), table.rows());
  }

  private void draw(Page page, Pictures found, List<String> algorithms) {
    String lead = result.status() == Status.OPTIMAL ? "Optimum: " : "Best found: ";
    String best = result.value().map(value -> lead + Decimals.of(value)).orElse("The instance");
    List<Shown> shown =
        Stream.concat(
                Stream.of(new Shown(best, result.solution())),
                rivals(algorithms).stream().map(entry -> new Shown(title(entry), entry.solution())))
            .toList();
    List<Figure> figures = new ArrayList<>();
    String legend = "The instance is too large to draw.";
    for (Shown each : shown) {
      Optional<Drawing> drawing = found.draw(each.solution);
      Optional<Figure> figure =
          drawing.flatMap(
              scene ->
                  scene instanceof Drawing.Network network
                      ? NetworkFigure.of(network, each.title)
                      : Optional.of(MatrixFigure.of((Drawing.Matrix) scene, each.title)));
      if (figure.isPresent()) {
        figures.add(figure.get());
        legend = drawing.orElseThrow().legend();
      }
    }
    page.show(figures);
    page.note(legend);
  }

  /** Prefers the user's entries, and then the first algorithm that misses the best value. */
  private List<Entry> rivals(List<String> algorithms) {
    List<Entry> valued =
        result.algorithms().stream().filter(entry -> entry.value().isPresent()).toList();
    List<Entry> wanted =
        valued.stream()
            .filter(
                entry -> algorithms.isEmpty() ? entry.isUsers() : algorithms.contains(entry.name()))
            .toList();
    return wanted.isEmpty()
        ? valued.stream()
            .sorted(Comparator.comparing(entry -> entry.value().equals(result.value())))
            .limit(1)
            .toList()
        : wanted;
  }

  private static String title(Entry entry) {
    return Markup.shorten(entry.name(), 24)
        + ": "
        + Decimals.of(entry.valueRange().orElseThrow())
        + entry.ratio().map(ratio -> ", ratio " + Decimals.ratio(ratio)).orElse("");
  }
}
