package org.matchproof.study.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;

/** The user's command: given an instance's file, it prints a solution. */
public final class ShellCommand implements UsersProgram {
  /** The variable that holds the file's path, which is therefore never parsed as shell code. */
  private static final String VARIABLE = "MATCHPROOF_INSTANCE";

  private static final long POLL_MILLIS = 5;

  private final String script;

  public ShellCommand(String line) {
    this.script =
        ProcessTree.IS_WINDOWS ? line.replace("{}", "\"%" + VARIABLE + "%\"") : withVariable(line);
  }

  /** Replaces each {@code {}} with the variable, quoted to suit the quotes that it stands in. */
  private static String withVariable(String line) {
    String value = "${" + VARIABLE + "}";
    StringBuilder script = new StringBuilder();
    char quote = ' ';
    int at = 0;
    while (at < line.length()) {
      char c = line.charAt(at);
      int end = at + 1;
      if (line.startsWith("{}", at)) {
        end++;
        script.append(
            quote == '"' ? value : quote == '\'' ? "'\"" + value + "\"'" : '"' + value + '"');
      } else {
        if (c == '\\' && quote != '\'') {
          end = Math.min(at + 2, line.length());
        } else if (c == quote) {
          quote = ' ';
        } else if (quote == ' ' && (c == '"' || c == '\'')) {
          quote = c;
        }
        script.append(line, at, end);
      }
      at = end;
    }
    return script.toString();
  }

  @Override
  public Node run(Node instance, Budget budget) {
    try {
      Path file = Files.createTempFile("matchproof-", ".json");
      try {
        Files.writeString(file, instance + "\n");
        return run(file, budget);
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw Failed.unstarted(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Stopped(Stop.INTERRUPTED);
    }
  }

  private Node run(Path file, Budget budget) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder().redirectInput(file.toFile());
    builder.environment().put(VARIABLE, file.toString());
    Printed out;
    Printed err;
    Process process;
    boolean ended = false;
    try (ProcessTree tree = new ProcessTree(script, builder)) {
      process = tree.root();
      out = new Printed(process.getInputStream());
      err = new Printed(process.getErrorStream());
      while (!ended && !budget.isSpent() && !out.isFlooded() && !err.isFlooded()) {
        boolean isPrinting = out.collect();
        isPrinting |= err.collect();
        ended = process.waitFor(isPrinting ? 0 : POLL_MILLIS, TimeUnit.MILLISECONDS);
      }
    }
    // All that it printed is in the pipes by now, whoever else may still hold them open.
    out.collect();
    err.collect();
    String printed = out.text();
    String lastWords = Printed.lastWords(err.text().isBlank() ? printed : err.text());
    if (out.isFlooded() || err.isFlooded()) {
      throw new Failed(Printed.FLOOD + lastWords);
    }
    // Ctrl-C may reach the command too, and its death is then no crash.
    if (!ended || (process.exitValue() != 0 && budget.isSpent())) {
      throw Failed.late(budget, lastWords);
    }
    if (process.exitValue() != 0) {
      throw new Failed("ended with exit code " + process.exitValue() + lastWords);
    }
    return Printed.object(printed)
        .or(() -> Printed.object(Printed.lastLine(printed)))
        .orElseThrow(
            () ->
                new Failed(
                    printed.isBlank()
                        ? "printed nothing" + lastWords
                        : "printed no JSON object" + Printed.lastWords(printed)));
  }
}
