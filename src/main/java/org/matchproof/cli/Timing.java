package org.matchproof.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.matchproof.cli.console.Launch;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.report.ResultTables;

/**
 * One command in a process of its own, so that neither its time nor its memory owes anything to
 * another.
 *
 * @param seconds the wall time of the whole process
 */
record Timing(int code, String output, double seconds, OptionalLong peakBytes) {
  private static final long POLL_MILLIS = 20;
  private static final Pattern HIGH_WATER_MARK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  /** Runs this program with these arguments. */
  static Timing of(List<String> arguments, Budget budget) {
    List<String> command = new ArrayList<>(Launch.words());
    command.addAll(arguments);
    try {
      Path output = Files.createTempFile("matchproof-benchmark", ".json");
      try {
        Budget clock = budget.share(1);
        Process process =
            new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        OptionalLong peak = watch(process, clock);
        double seconds = clock.secondsUsed();
        return new Timing(process.exitValue(), Files.readString(output), seconds, peak);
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

  String megabytes() {
    return peakBytes.isPresent() ? Long.toString(peakBytes.getAsLong() / 1_000_000) : "-";
  }

  Node toJson() {
    Node.Builder json =
        Node.object().put("processSeconds", Node.number(ResultTables.seconds(seconds)));
    peakBytes.ifPresent(bytes -> json.put("peakBytes", bytes));
    return json.build();
  }
}
