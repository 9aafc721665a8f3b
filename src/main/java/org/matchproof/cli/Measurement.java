package org.matchproof.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.matchproof.cli.console.Launch;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Result;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;
import org.matchproof.io.JsonReader;
import org.matchproof.report.ResultTables;

/**
 * One solve in a process of its own, so that neither its time nor its memory owes anything to
 * another.
 */
record Measurement(Optional<Result> result, Optional<String> error, OptionalLong peakBytes) {
  private static final long POLL_MILLIS = 20;
  private static final Pattern HIGH_WATER_MARK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  /** Runs {@code solve} with these arguments on this program's own JVM, options and classes. */
  static Measurement of(List<String> arguments, Budget budget) {
    List<String> command = new ArrayList<>(Launch.words());
    command.addAll(List.of("solve", "--json"));
    command.addAll(arguments);
    try {
      Path output = Files.createTempFile("matchproof-benchmark", ".json");
      try {
        Process process =
            new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        OptionalLong peak = watch(process, budget);
        return read(Files.readString(output), process.exitValue(), peak);
      } finally {
        Files.delete(output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Stopped(Stop.INTERRUPTED);
    }
  }

  private static Measurement read(String output, int code, OptionalLong peak) {
    Node line =
        output.isBlank()
            ? Node.object().put("error", "ended with exit code " + code).build()
            : JsonReader.read(output);
    Optional<String> error = line.find("error").map(Node::text);
    return new Measurement(
        error.isPresent() ? Optional.empty() : Optional.of(Result.of(line)), error, peak);
  }

  /** Waits for the process, and returns its peak resident memory where the system tells it. */
  private static OptionalLong watch(Process process, Budget budget) throws InterruptedException {
    LongStream.Builder marks = LongStream.builder();
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      highWaterMark(process).ifPresent(marks::add);
      if (budget.isSpent()) {
        process.destroy();
      }
    }
    return marks.build().max();
  }

  private static OptionalLong highWaterMark(Process process) {
    try {
      return HIGH_WATER_MARK
          .matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")))
          .results()
          .mapToLong(mark -> 1024 * Long.parseLong(mark.group(1)))
          .findFirst();
    } catch (IOException goneOrNotLinux) {
      return OptionalLong.empty();
    }
  }

  boolean isProven() {
    return result.filter(found -> found.stop() == Stop.PROVEN).isPresent();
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
    peakBytes.ifPresent(bytes -> json.put("peakBytes", bytes));
    return json.build();
  }

  /** Returns the status, gap, seconds and peak memory as columns of a fixed width. */
  String columns() {
    return columns(
        result.map(Result::status).map(Words::label).orElse("error"),
        result.flatMap(Result::gap).map(Decimals::percent).orElse("-"),
        result.map(Result::seconds).map(ResultTables::seconds).orElse("-"),
        peakBytes.isPresent() ? Long.toString(peakBytes.getAsLong() / 1_000_000) : "-");
  }
}
