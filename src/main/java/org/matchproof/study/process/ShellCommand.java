package org.matchproof.study.process;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.io.JsonReader;

/** The user's command: given an instance's file, it prints a solution. */
public final class ShellCommand {
  /** The variable that holds the file's path, which is therefore never parsed as shell code. */
  private static final String VARIABLE = "MATCHPROOF_INSTANCE";

  private static final int MOST_MEGABYTES = 16;
  private static final long POLL_MILLIS = 10;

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

  /** Returns the JSON that the command prints, or throws {@link Failed}. */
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
      throw new Failed("could not be started: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Stopped(Stop.INTERRUPTED);
    }
  }

  private Node run(Path file, Budget budget) throws IOException, InterruptedException {
    Output out;
    Output err;
    Process process;
    boolean ended = false;
    try (ProcessTree tree = new ProcessTree(script, VARIABLE, file)) {
      process = tree.root();
      out = new Output(process.getInputStream(), MOST_MEGABYTES << 20);
      err = new Output(process.getErrorStream(), MOST_MEGABYTES << 20);
      while (!ended && !budget.isSpent() && !out.isFlooded() && !err.isFlooded()) {
        ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      }
    }
    String printed = out.finish();
    String lastWords = lastWords(err.finish(), printed);
    if (out.isFlooded() || err.isFlooded()) {
      throw new Failed("printed more than " + MOST_MEGABYTES + " MB" + lastWords);
    }
    // Ctrl-C may reach the command too, and its death is then no crash.
    if (!ended || (process.exitValue() != 0 && budget.isSpent())) {
      throw Failed.late(budget, lastWords);
    }
    if (process.exitValue() != 0) {
      throw new Failed("ended with exit code " + process.exitValue() + lastWords);
    }
    return json(printed)
        .or(() -> json(lastLine(printed)))
        .orElseThrow(
            () ->
                new Failed(
                    printed.isBlank()
                        ? "printed nothing" + lastWords
                        : "printed no JSON object" + lastWords(printed, "")));
  }

  private static Optional<Node> json(String text) {
    try {
      return Optional.of(JsonReader.read(text)).filter(value -> value.kind() == Node.Kind.OBJECT);
    } catch (InputException nonsense) {
      return Optional.empty();
    }
  }

  private static String lastWords(String preferred, String other) {
    int longest = 200;
    String line = lastLine(preferred.isBlank() ? other : preferred);
    return line.isEmpty()
        ? ""
        : ": " + (line.length() > longest ? line.substring(0, longest) + "..." : line);
  }

  private static String lastLine(String text) {
    String trimmed = text.strip();
    return trimmed.substring(trimmed.lastIndexOf('\n') + 1);
  }

  /** Collects one of a process's streams on a thread of its own, up to a limit. */
  private static final class Output {
    /**
     * The stream ends with the process tree, unless a process escaped the tree and holds it open.
     */
    private static final long PATIENCE_MILLIS = 100;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final int limit;
    private final Thread reader;

    Output(InputStream stream, int limit) {
      this.limit = limit;
      this.reader = new Thread(() -> read(stream), "matchproof-output");
      reader.setDaemon(true);
      reader.start();
    }

    private void read(InputStream stream) {
      byte[] chunk = new byte[8192];
      try (stream) {
        for (int count = stream.read(chunk);
            count >= 0 && !isFlooded();
            count = stream.read(chunk)) {
          bytes.write(chunk, 0, count);
        }
      } catch (IOException closed) {
        // Ending a process closes its streams; what was read so far stands.
      }
    }

    boolean isFlooded() {
      return bytes.size() > limit;
    }

    String finish() throws InterruptedException {
      // A reader that is runnable but starved of a core must not lose the end of a solution.
      for (int i = 0, size = -1;
          i < 20 && reader.isAlive() && (size < bytes.size() || size == 0);
          i++) {
        size = bytes.size();
        reader.join(PATIENCE_MILLIS);
      }
      return bytes.toString(StandardCharsets.UTF_8).replace("\uFEFF", "");
    }
  }
}
