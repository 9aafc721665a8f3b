package org.matchproof.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.matchproof.core.Entry;
import org.matchproof.core.Internal;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.text.Words;
import org.matchproof.report.Seal;
import org.matchproof.report.summary.Group;
import org.matchproof.report.summary.Summary;
import org.matchproof.report.summary.SummaryTables;

/**
 * Collects results for one offline page.
 *
 * <pre>{@code
 * String html = new Report().add(result, instance.problem(), instance.data()).page().html();
 * }</pre>
 *
 * <p>A few results are each shown in full. Several get statistics and charts, and of many only each
 * algorithm's worst instance is shown, or kept in memory.
 */
public final class Report {
  private static final int MOST_IN_FULL = 6;
  private static final int WORST_LISTED = 5;

  private record Subject(String problem, Sense sense, String algorithm) {}

  private record Worst(Rational ratio, Exhibit exhibit) {
    /** Among equals the summary names the first by name. */
    boolean displaces(Worst known, Sense sense) {
      return ratio.equals(known.ratio)
          ? exhibit.result().instance().compareTo(known.exhibit.result().instance()) < 0
          : sense.prefers(known.ratio, ratio);
    }
  }

  private final Summary.Builder summary = new Summary.Builder();
  private final List<Exhibit> first = new ArrayList<>();
  private final Map<Subject, Worst> worst = new LinkedHashMap<>();
  private int count;

  /** Adds a result with its instance, which the page then draws. */
  public <I, S> Report add(Result result, Problem<I, S> problem, I instance) {
    return add(result, () -> Optional.of(Pictures.of(problem, instance, result)));
  }

  /** Adds a result without a picture. */
  public Report add(Result result) {
    return add(result, Optional::empty);
  }

  /** Adds a result whose instance is looked for only if it is to be drawn. */
  @Internal
  public Report add(Result result, Supplier<Optional<Pictures>> pictures) {
    return add(result, pictures, () -> Seal.of(result));
  }

  /** Adds a result that is checked, for its seal, only if it is to be shown. */
  @Internal
  public Report add(
      Result result, Supplier<Optional<Pictures>> pictures, Supplier<Optional<Seal>> seal) {
    Exhibit exhibit = new Exhibit(result, pictures, seal);
    summary.add(result);
    if (++count <= MOST_IN_FULL) {
      first.add(exhibit);
    }
    Sense sense = result.sense();
    for (Entry entry : result.algorithms()) {
      Rational ratio = entry.ratio().map(sense::worst).orElse(Rational.ONE);
      if (!ratio.equals(Rational.ONE)) {
        worst.merge(
            new Subject(result.problem(), sense, entry.name()),
            new Worst(ratio, exhibit),
            (known, fresh) -> fresh.displaces(known, sense) ? fresh : known);
      }
    }
    return this;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  /** Lays the page out. */
  public Page page() {
    Page page =
        new Page(
            count == 1
                ? first.get(0).title()
                : "Matchproof report on " + Words.count(count, "result"));
    summary.build().groups().stream()
        .filter(group -> group.solves().size() > 1 || count > MOST_IN_FULL)
        .forEach(group -> chart(page, group));
    if (count <= MOST_IN_FULL) {
      first.forEach(exhibit -> exhibit.addTo(page, List.of()));
    } else {
      Map<Exhibit, List<String>> algorithms = new LinkedHashMap<>();
      worst.forEach(
          (subject, found) ->
              algorithms
                  .computeIfAbsent(found.exhibit, exhibit -> new ArrayList<>())
                  .add(subject.algorithm));
      algorithms.forEach((exhibit, names) -> exhibit.addTo(page, names));
    }
    return page;
  }

  private static void chart(Page page, Group group) {
    page.heading(SummaryTables.headline(group));
    page.table(Exhibit.untitled(SummaryTables.figures(group)));
    page.table(SummaryTables.remarks(group));
    RatioFigure.of("Ratios of the algorithms", group.algorithms())
        .ifPresent(
            figure -> {
              page.show(List.of(figure));
              page.note(RatioFigure.LEGEND);
            });
    RatioFigure.of("Ratios of the bounds", group.bounds()).map(List::of).ifPresent(page::show);
    page.show(
        Stream.of(SizeFigure.gaps(group), SizeFigure.times(group))
            .flatMap(Optional::stream)
            .toList());
    page.table(SummaryTables.worst(group, WORST_LISTED));
  }
}
