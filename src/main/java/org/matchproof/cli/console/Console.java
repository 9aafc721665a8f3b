package org.matchproof.cli.console;

import java.io.PrintWriter;
import java.io.Writer;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Stopped;
import org.matchproof.core.text.Printable;
import org.matchproof.report.ProgressLine;

/**
 * Where a command prints, and the budget that Ctrl-C ends.
 *
 * @param isTerminal whether standard error is a terminal, which then shows progress
 */
public record Console(PrintWriter out, PrintWriter err, boolean isTerminal, Budget budget) {

  public void print(String text) {
    out.append(text).flush();
  }

  public void printJson(Node value) {
    print(value + "\n");
  }

  public void warn(String line) {
    err.append("matchproof: ").append(Printable.of(line)).append('\n').flush();
  }

  /** Returns a line for progress, which shows nothing unless a terminal is watching. */
  public ProgressLine progress() {
    return new ProgressLine(isTerminal ? err : new PrintWriter(Writer.nullWriter()));
  }

  /** Reports a failure in one line, and returns that line. */
  public String report(Throwable failure) {
    return tell(describe(failure), failure);
  }

  /** Reports the failure of one among many instances. Bad input names its place already. */
  public String report(String instance, Throwable failure) {
    return tell(
        (failure instanceof InputException ? "" : instance + ": ") + describe(failure), failure);
  }

  private String tell(String line, Throwable failure) {
    warn(line);
    if (System.getenv("MATCHPROOF_DEBUG") != null) {
      failure.printStackTrace(err);
      err.flush();
    }
    return line;
  }

  public static String describe(Throwable failure) {
    return switch (Exit.of(failure)) {
      case BAD_INPUT -> String.valueOf(failure.getMessage());
      case LIMIT ->
          "stopped before any result: "
              + (failure instanceof Stopped ? failure.getMessage() : "out of memory");
      default -> "internal error, please report it (MATCHPROOF_DEBUG=1 shows where): " + failure;
    };
  }

  /** Returns the JSON line that stands for an instance without a result. */
  public static Node errorLine(String instance, String error) {
    return Node.object().put("instance", instance).put("error", error).build();
  }
}
