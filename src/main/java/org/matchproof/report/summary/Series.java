package org.matchproof.report.summary;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.matchproof.core.Rational;
import org.matchproof.core.Verdict;

/**
 * One algorithm or bound over many instances. Each statistic is a range that holds its true value
 * wherever the open optima lie, and is empty if no instance has a ratio.
 *
 * @param lowIsBad whether its ratios lie below 1
 */
public record Series(String name, boolean isBound, boolean lowIsBad, List<Sample> samples) {
  public Series {
    samples = List.copyOf(samples);
  }

  public Optional<Span> worst() {
    return quantile(lowIsBad ? 0 : 100);
  }

  /** Returns the least ratio that this percentage of the ratios do not exceed. */
  public Optional<Span> quantile(int percent) {
    return ratios().map(spans -> Span.quantile(spans, Rational.of(percent, 100)));
  }

  public Optional<Span> mean() {
    return ratios().map(Span::mean);
  }

  /** Returns the samples that have a ratio, the worst first, and by name among equals. */
  public List<Sample> worstFirst() {
    return samples.stream()
        .filter(sample -> sample.ratio().isPresent())
        .sorted(
            Comparator.comparing(
                    (Sample sample) -> sample.ratio().orElseThrow(),
                    Span.byWorstEnd(lowIsBad).reversed())
                .thenComparing(Sample::instance))
        .toList();
  }

  public long count(Verdict verdict) {
    return samples.stream().filter(sample -> sample.verdict() == verdict).count();
  }

  public long count(Sample.Optimal optimal) {
    return samples.stream().filter(sample -> sample.optimal() == optimal).count();
  }

  /** Counts the values without a ratio, whose optimum is not positive. */
  public long countWithoutRatio() {
    return samples.stream().filter(sample -> sample.hasValue() && sample.ratio().isEmpty()).count();
  }

  public double meanSeconds() {
    return samples.stream().mapToDouble(Sample::seconds).average().orElse(0);
  }

  /** Returns how often each ratio occurs. */
  private Optional<Map<Span, Integer>> ratios() {
    Map<Span, Integer> counts = new HashMap<>();
    samples.forEach(
        sample -> sample.ratio().ifPresent(span -> counts.merge(span, 1, Integer::sum)));
    return Optional.of(counts).filter(some -> !some.isEmpty());
  }
}
