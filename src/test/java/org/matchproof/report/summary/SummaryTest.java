package org.matchproof.report.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;

class SummaryTest {
  /**
   * Returns a result whose optimum lies from value to bound, and one entry with a ratio to match.
   */
  private static Result result(
      String instance, String sense, int value, int bound, String name, int own) {
    Node.Builder entry =
        Node.object().put("name", name).put("value", Rational.of(own)).put("verdict", "none");
    if (Math.min(value, bound) > 0) {
      entry.put(
          "ratio", Node.of(Interval.between(Rational.of(own, value), Rational.of(own, bound))));
    }
    return Result.of(
        Node.object()
            .put("format", 1)
            .put("instance", instance)
            .put("problem", "p")
            .put("sense", sense)
            .put("status", value == bound ? "optimal" : "feasible")
            .put("value", Rational.of(value))
            .put("bound", Rational.of(bound))
            .put("evidence", "exact-search")
            .put("seconds", 1)
            .put("solution", Node.object().build())
            .put("algorithms", Node.array(List.of(entry.build())))
            .build());
  }

  private static Series series(Result... results) {
    return Summary.of(List.of(results)).groups().get(0).series().get(0);
  }

  private static Span span(String low, String high) {
    return new Span(Rational.parse(low), Optional.of(Rational.parse(high)));
  }

  @Test
  void anUnprovenInstanceWidensEachStatisticAndIsNeverDropped() {
    Series series =
        series(
            result("a", "max", 10, 10, "h", 10),
            result("b", "max", 10, 10, "h", 6),
            result("c", "max", 8, 20, "h", 8),
            result("d", "max", 10, 10, "h", 9));
    assertThat(series.worst()).contains(span("0.4", "0.6"));
    assertThat(series.quantile(50)).contains(span("0.6", "0.9"));
    assertThat(series.mean()).contains(span("0.725", "0.875"));
    assertThat(series.worstFirst())
        .extracting(Sample::instance)
        .containsExactly("c", "b", "d", "a");
    assertThat(series.samples())
        .extracting(Sample::optimal)
        .containsExactly(
            Sample.Optimal.YES, Sample.Optimal.NO, Sample.Optimal.PERHAPS, Sample.Optimal.NO);
  }

  @Test
  void aMinimisationIsWorstAtTheTopWhichMayBeOpen() {
    assertThat(
            series(result("a", "min", 10, 10, "h", 15), result("b", "min", 10, 10, "h", 11))
                .worst())
        .contains(span("1.5", "1.5"));
    Series open = series(result("a", "min", 10, 10, "h", 15), result("b", "min", 4, 0, "h", 5));
    assertThat(open.worst().orElseThrow()).hasToString("1.5 to inf");
    assertThat(open.worstFirst().get(0).instance()).isEqualTo("b");
  }

  @Test
  void anOptimumOfZeroCountsAsOptimalButHasNoRatio() {
    Series series = series(result("a", "max", 0, 0, "h", 0));
    assertThat(series.count(Sample.Optimal.YES)).isEqualTo(1);
    assertThat(series.countWithoutRatio()).isEqualTo(1);
    assertThat(series.worst()).isEmpty();
  }

  @Test
  void namesStayText() {
    Summary summary =
        Summary.of(
            List.of(
                result("=1+1,\"x\"", "max", 2, 2, "[a_b]&\\input{c}%\n\033", 1),
                result("007", "max", 2, 2, "-1e5", 1)));
    assertThat(summary.csv())
        .contains("\"'=1+1,\"\"x\"\"\"", "\"007\"", "\"'-1e5\"")
        .hasLineCount(3);
    assertThat(summary.samplesCsv()).contains("\"'=1+1,\"\"x\"\"\"").hasLineCount(3);
    assertThat(summary.latex())
        .contains("{[}a\\_b{]}\\&\\textbackslash{}input\\{c\\}\\%   & $1$ & $0.5000$");
    assertThat(summary.text()).doesNotContain("\033");
  }
}
