package org.matchproof.report.summary;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.report.TextTable;

/**
 * Statistics for each algorithm and bound over many results. An instance whose optimum is not
 * proven counts with its interval of ratios, so each statistic is an interval too.
 */
public final class Summary {
  private final List<Group> groups;

  private Summary(List<Group> groups) {
    this.groups = groups;
  }

  /** Reads each result once and keeps only its figures. */
  public static Summary of(Iterable<Result> results) {
    Builder builder = new Builder();
    results.forEach(builder::add);
    return builder.build();
  }

  public List<Group> groups() {
    return groups;
  }

  /** Returns aligned tables for a terminal. */
  public String text() {
    return groups.stream()
        .flatMap(group -> SummaryTables.of(group).stream())
        .map(TextTable::of)
        .collect(Collectors.joining("\n"));
  }

  /** Returns a row for each algorithm and bound. */
  public String csv() {
    return SummaryCsv.summary(groups);
  }

  /** Returns a row for each algorithm and bound on each instance. */
  public String samplesCsv() {
    StringBuilder csv = new StringBuilder();
    try {
      SummaryCsv.samples(groups, csv);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return csv.toString();
  }

  /** Writes {@link #samplesCsv} in UTF-8, without holding it whole. */
  @Internal
  public void writeSamplesCsv(OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    SummaryCsv.samples(groups, text);
    text.flush();
  }

  /** Returns a {@code tabular} for each problem, which needs no package. */
  public String latex() {
    return groups.stream().map(SummaryLatex::of).collect(Collectors.joining("\n"));
  }

  /** Collects results one by one. */
  @Internal
  public static final class Builder {
    private record Kind(String problem, Sense sense) {}

    private record Name(String name, boolean isBound) {}

    private record Tally(List<Group.Solve> solves, Map<Name, List<Sample>> samples) {
      void add(String name, boolean isBound, Sample sample) {
        samples.computeIfAbsent(new Name(name, isBound), key -> new ArrayList<>()).add(sample);
      }

      Group build(Kind kind) {
        List<Series> series = new ArrayList<>();
        samples.forEach(
            (key, each) ->
                series.add(
                    new Series(
                        key.name, key.isBound, key.isBound == (kind.sense == Sense.MIN), each)));
        series.sort(Comparator.comparing(Series::isBound));
        return new Group(kind.problem, kind.sense, solves, series);
      }
    }

    private final Map<Kind, Tally> tallies = new LinkedHashMap<>();
    private final Map<OptionalInt, OptionalInt> sizes = new HashMap<>();
    private final Map<Optional<Span>, Optional<Span>> ratios = new HashMap<>();
    private final Map<Optional<Rational>, Optional<Rational>> promises = new HashMap<>();

    public void add(Result result) {
      Tally tally =
          tallies.computeIfAbsent(
              new Kind(result.problem(), result.sense()),
              kind -> new Tally(new ArrayList<>(), new LinkedHashMap<>()));
      tally.solves.add(Group.Solve.of(result));
      result
          .algorithms()
          .forEach(entry -> tally.add(entry.name(), false, shared(Sample.of(result, entry))));
      result
          .bounds()
          .forEach(entry -> tally.add(entry.name(), true, shared(Sample.of(result, entry))));
    }

    /** The millions of samples of a stream have few different figures, which they can share. */
    private Sample shared(Sample sample) {
      return new Sample(
          sample.instance(),
          sizes.computeIfAbsent(sample.size(), first -> first),
          ratios.computeIfAbsent(sample.ratio(), first -> first),
          promises.computeIfAbsent(sample.promised(), first -> first),
          sample.optimal(),
          sample.verdict(),
          sample.reason(),
          sample.seconds());
    }

    public Summary build() {
      return new Summary(
          tallies.entrySet().stream().map(each -> each.getValue().build(each.getKey())).toList());
    }
  }
}
