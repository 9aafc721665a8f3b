package org.matchproof.study.process;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Workers;

/** One running copy of the user's worker: a line of JSON goes in, and a line of JSON comes out. */
final class ShellWorker implements AutoCloseable {
  /** How long a worker may take to exit once its input, or its output, has ended. */
  private static final long EXIT_MILLIS = 200;

  private final ProcessTree tree;
  private final Process process;
  private final Printed errors;

  ShellWorker(String script) throws IOException {
    ProcessBuilder builder = new ProcessBuilder();
    // Python holds back what it prints into a pipe, and would seem to hang.
    builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
    this.tree = new ProcessTree(script, builder);
    this.process = tree.root();
    this.errors = new Printed(process.getErrorStream());
  }

  /** Whether it is alive and has printed nothing unasked, which would pass for its next answer. */
  boolean isReady() {
    return process.isAlive() && !hasMoreToSay();
  }

  /** Returns its answer. After a {@link Failed} it is out of step, and must be closed. */
  Node ask(Node instance, Budget budget) {
    errors.forget();
    Budget patience = budget.share(1);
    Optional<String> line;
    try {
      line =
          Workers.await(
              () -> exchange(instance),
              patience,
              0,
              () -> {
                errors.collect();
                if (errors.isFlooded()) {
                  patience.end(Stop.MEMORY);
                }
              });
    } catch (Stopped stopped) {
      line = Optional.empty();
    }
    errors.collect();
    String answer = line.orElseThrow(() -> silence(budget));
    Node object =
        Printed.object(answer)
            .orElseThrow(() -> new Failed("printed no JSON object" + Printed.lastWords(answer)));
    if (hasMoreToSay()) {
      throw new Failed("printed more than one line for one instance");
    }
    return object;
  }

  /** Returns the next line, unless the worker closes a pipe first. */
  private Optional<String> exchange(Node instance) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      process.getOutputStream().write((instance + "\n").getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
      InputStream output = process.getInputStream();
      for (int next = output.read(); next >= 0; next = output.read()) {
        if (next == '\n') {
          return Optional.of(Printed.text(line));
        }
        line.write(next);
        if (line.size() > Printed.MOST_BYTES) {
          throw new Failed(Printed.FLOOD);
        }
      }
    } catch (IOException closed) {
      return Optional.empty();
    }
    return Optional.of(Printed.text(line)).filter(last -> !last.isBlank());
  }

  private RuntimeException silence(Budget budget) {
    boolean exited =
        ProcessTree.awaitExit(process, budget.isSpent() || errors.isFlooded() ? 0 : EXIT_MILLIS);
    errors.collect();
    String lastWords = Printed.lastWords(errors.text());
    if (errors.isFlooded()) {
      return new Failed(Printed.FLOOD + lastWords);
    }
    if (budget.isSpent()) {
      return Failed.late(budget, lastWords);
    }
    return new Failed(
        (exited ? "ended with exit code " + process.exitValue() : "closed its input or output")
            + lastWords);
  }

  private boolean hasMoreToSay() {
    try {
      return process.getInputStream().available() > 0;
    } catch (IOException closed) {
      return false;
    }
  }

  /** Ends its input, and gives it a moment to finish its own files. */
  void dismiss() {
    ProcessTree.closeInput(process);
    ProcessTree.awaitExit(process, EXIT_MILLIS);
  }

  @Override
  public void close() {
    tree.close();
  }
}
