package org.matchproof.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.matchproof.core.Node;
import org.matchproof.core.Result;
import org.matchproof.core.Stop;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;
import org.matchproof.io.JsonReader;
import org.matchproof.report.ResultTables;

/** One solve in a process of its own, and the result or the error that it printed. */
record Measurement(Timing timing, Optional<Result> result, Optional<String> error) {

  /** Reads what {@code solve --json} printed. */
  static Measurement of(Timing timing) {
    Node line =
        timing.output().isBlank()
            ? Node.object().put("error", "ended with exit code " + timing.code()).build()
            : JsonReader.read(timing.output());
    Optional<String> error = line.find("error").map(Node::text);
    return new Measurement(
        timing, error.isPresent() ? Optional.empty() : Optional.of(Result.of(line)), error);
  }

  boolean isProven() {
    return result.filter(found -> found.stop() == Stop.PROVEN).isPresent();
  }

  /** Whether the two put the optimum in ranges that do not meet. */
  boolean contradicts(Measurement other) {
    return result
        .flatMap(Result::optimum)
        .flatMap(range -> other.result.flatMap(Result::optimum).map(range::meets))
        .equals(Optional.of(false));
  }

  static String columns(String status, String gap, String seconds, String megabytes) {
    return String.format(Locale.ROOT, "%-10s %8s %8s %6s", status, gap, seconds, megabytes);
  }

  Node toJson() {
    Node.Builder json = Node.object().put("error", error.map(Node::of));
    result.ifPresent(
        found ->
            List.of("status", "value", "bound", "method", "stop", "seconds")
                .forEach(key -> json.put(key, found.toJson().get(key))));
    return json.putAll(timing.toJson()).build();
  }

  /** Returns the status, gap, seconds and peak memory as columns of a fixed width. */
  String columns() {
    return columns(
        result.map(Result::status).map(Words::label).orElse("error"),
        result.flatMap(Result::gap).map(Decimals::percent).orElse("-"),
        result.map(Result::seconds).map(ResultTables::seconds).orElse("-"),
        timing.megabytes());
  }
}
