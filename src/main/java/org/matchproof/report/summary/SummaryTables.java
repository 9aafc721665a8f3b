package org.matchproof.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.core.Internal;
import org.matchproof.core.Status;
import org.matchproof.core.Table;
import org.matchproof.core.Verdict;
import org.matchproof.core.text.Words;
import org.matchproof.report.ResultTables;

/** The tables that sum up a group, for a terminal, a page or LaTeX. */
@Internal
public final class SummaryTables {
  private static final String BLANK = "-";

  private static final List<Verdict> REMARKABLE =
      List.of(
          Verdict.VIOLATED, Verdict.INFEASIBLE, Verdict.FAILED, Verdict.SKIPPED, Verdict.UNDECIDED);

  private SummaryTables() {}

  /** Returns the figures under the headline, and then the worst instances and the remarks. */
  public static List<Table> of(Group group) {
    return Stream.of(figures(group), worst(group, 1), remarks(group))
        .filter(table -> !table.rows().isEmpty() || !table.title().isEmpty())
        .toList();
  }

  public static String headline(Group group) {
    long open = group.count(Status.FEASIBLE) + group.count(Status.UNKNOWN);
    long infeasible = group.count(Status.INFEASIBLE);
    return group.problem()
        + " ("
        + Words.label(group.sense())
        + "): "
        + Words.count(group.solves().size(), "instance")
        + ", "
        + group.count(Status.OPTIMAL)
        + " solved to optimality"
        + (infeasible == 0 ? "" : ", " + infeasible + " infeasible")
        + (open == 0 ? "" : ", " + open + " not proven and counted as intervals");
  }

  public static Table figures(Group group) {
    return new Table(
        headline(group),
        List.of(
            "value / optimum",
            "runs",
            "worst",
            "10%",
            "median",
            "90%",
            "mean",
            "optimal",
            "violated",
            "no value",
            "seconds"),
        group.series().stream().map(SummaryTables::figures).toList());
  }

  private static List<String> figures(Series series) {
    long violated = series.count(Verdict.VIOLATED);
    long judged = series.count(Verdict.HOLDS) + violated + series.count(Verdict.UNDECIDED);
    return List.of(
        label(series),
        Integer.toString(series.samples().size()),
        cell(series.worst()),
        cell(series.quantile(10)),
        cell(series.quantile(50)),
        cell(series.quantile(90)),
        cell(series.mean()),
        optimal(series),
        judged == 0 ? BLANK : Long.toString(violated),
        Long.toString(series.samples().stream().filter(sample -> !sample.hasValue()).count()),
        String.format(Locale.ROOT, "%.3f", series.meanSeconds()));
  }

  private static String label(Series series) {
    return series.isBound() ? "bound " + series.name() : series.name();
  }

  /** Lists at most so many instances for each algorithm, and one for each bound. */
  public static Table worst(Group group, int most) {
    List<List<String>> rows = new ArrayList<>();
    for (Series series : group.series()) {
      series.worstFirst().stream()
          .limit(series.isBound() ? 1 : most)
          .filter(sample -> sample.optimal() != Sample.Optimal.YES)
          .forEach(
              sample -> rows.add(List.of(label(series), cell(sample.ratio()), sample.instance())));
    }
    return new Table("", List.of("worst case of", "ratio", "instance"), rows);
  }

  public static Table remarks(Group group) {
    List<List<String>> rows = new ArrayList<>();
    for (Series series : group.series()) {
      for (Verdict verdict : REMARKABLE) {
        series.samples().stream()
            .filter(sample -> sample.verdict() == verdict)
            .findFirst()
            .ifPresent(first -> rows.add(List.of(label(series), remark(series, first))));
      }
      if (series.countWithoutRatio() > 0) {
        String count = Words.count(series.countWithoutRatio(), "instance");
        String remark = "no ratio on " + count + ", where the optimum is not known to be positive";
        rows.add(List.of(label(series), remark));
      }
    }
    return new Table("", List.of(), rows);
  }

  private static String remark(Series series, Sample first) {
    return "%s on %s, first on %s%s"
        .formatted(
            ResultTables.verdict(first.verdict()),
            Words.count(series.count(first.verdict()), "instance"),
            first.instance(),
            first.reason().map(reason -> ": " + reason).orElse(""));
  }

  private static String optimal(Series series) {
    long certain = series.count(Sample.Optimal.YES);
    long open = series.count(Sample.Optimal.PERHAPS);
    return open == 0 ? Long.toString(certain) : certain + " to " + (certain + open);
  }

  private static String cell(Optional<Span> span) {
    return span.map(Span::toString).orElse(BLANK);
  }
}
