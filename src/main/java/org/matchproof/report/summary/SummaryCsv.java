package org.matchproof.report.summary;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Rational;
import org.matchproof.core.Verdict;
import org.matchproof.core.text.Printable;
import org.matchproof.core.text.Words;

/**
 * Summaries for a spreadsheet or a script. A range takes two columns, and all text is in quotes.
 */
final class SummaryCsv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]");
  private static final int DIGITS = 12;
  private static final List<Verdict> VERDICTS =
      List.of(
          Verdict.HOLDS,
          Verdict.VIOLATED,
          Verdict.UNDECIDED,
          Verdict.INFEASIBLE,
          Verdict.FAILED,
          Verdict.SKIPPED);

  private SummaryCsv() {}

  static String summary(List<Group> groups) {
    Row header = new Row().text("problem", "sense", "kind", "name", "runs");
    Stream.of("worst", "q10", "median", "q90", "mean", "optimal")
        .forEach(name -> header.text(name + "_low", name + "_high"));
    VERDICTS.forEach(verdict -> header.text(Words.label(verdict)));
    StringBuilder csv =
        new StringBuilder(header.text("no_ratio", "worst_instance", "seconds").line());
    for (Group group : groups) {
      for (Series series : group.series()) {
        Row row = start(group, series).number(series.samples().size());
        Stream.of(
                series.worst(),
                series.quantile(10),
                series.quantile(50),
                series.quantile(90),
                series.mean())
            .forEach(row::span);
        long optimal = series.count(Sample.Optimal.YES);
        row.number(optimal).number(optimal + series.count(Sample.Optimal.PERHAPS));
        VERDICTS.forEach(verdict -> row.number(series.count(verdict)));
        row.number(series.countWithoutRatio())
            .text(series.worstFirst().stream().map(Sample::instance).findFirst().orElse(""));
        csv.append(row.seconds(series.meanSeconds()).line());
      }
    }
    return csv.toString();
  }

  /** Writes the lines one by one, since a stream has millions. */
  static void samples(List<Group> groups, Appendable out) throws IOException {
    Row header =
        new Row().text("problem", "sense", "kind", "name", "instance", "size", "ratio_low");
    out.append(header.text("ratio_high", "optimal", "verdict", "reason", "seconds").line());
    for (Group group : groups) {
      for (Series series : group.series()) {
        for (Sample sample : series.samples()) {
          out.append(row(group, series, sample).line());
        }
      }
    }
  }

  private static Row row(Group group, Series series, Sample sample) {
    return start(group, series)
        .text(sample.instance())
        .number(sample.size().isPresent() ? sample.size().getAsInt() : null)
        .span(sample.ratio())
        .text(
            Words.label(sample.optimal()),
            Words.label(sample.verdict()),
            sample.reason().orElse(""))
        .seconds(sample.seconds());
  }

  private static Row start(Group group, Series series) {
    return new Row()
        .text(
            group.problem(),
            Words.label(group.sense()),
            series.isBound() ? "bound" : "algorithm",
            series.name());
  }

  private static final class Row {
    private final List<@Nullable Object> cells = new ArrayList<>();

    /**
     * A spreadsheet runs a cell that starts like a formula, quoted or not, unless an apostrophe
     * leads.
     */
    Row text(String... texts) {
      for (String text : texts) {
        String line = Printable.of(text);
        cells.add(FORMULA.matcher(line).lookingAt() ? "'" + line : line);
      }
      return this;
    }

    Row number(@Nullable Number number) {
      cells.add(number);
      return this;
    }

    Row seconds(double seconds) {
      return number(BigDecimal.valueOf(Math.round(seconds * 1e4), 4));
    }

    /** Rounds a range outwards. An end that does not exist stays empty. */
    Row span(Optional<Span> span) {
      boolean isPoint = span.filter(Span::isPoint).isPresent();
      return decimal(span.map(Span::low), isPoint ? RoundingMode.HALF_EVEN : RoundingMode.FLOOR)
          .decimal(
              span.flatMap(Span::high), isPoint ? RoundingMode.HALF_EVEN : RoundingMode.CEILING);
    }

    private Row decimal(Optional<Rational> value, RoundingMode direction) {
      return number(
          value.map(exact -> exact.toDecimal(new MathContext(DIGITS, direction))).orElse(null));
    }

    String line() {
      return FORMAT.format(cells.toArray()) + "\n";
    }
  }
}
