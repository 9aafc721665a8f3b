package org.matchproof.study.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A shell script and every process that it starts. They all end when the script does, on closing,
 * and when this program dies.
 *
 * <p>The script leads a session of its own, which also holds its orphans and the process groups
 * that {@code timeout} makes. A guard kills that session once our end of its pipe closes.
 */
final class ProcessTree implements AutoCloseable {
  static final boolean IS_WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

  private static final Optional<String> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(file -> Files.isExecutable(Path.of(file)))
          .findFirst();

  /** A process may fork while it is being killed, so the guard looks again. */
  private static final String GUARD =
      """
      read -r session || exit
      read -r never
      kill -s KILL -- "-$session"
      for round in 1 2 3 4 5; do
        members=$(grep -ls "^[0-9]* (.*) [^Z] [0-9]* [0-9]* $session " /proc/[0-9]*/stat)
        [ -n "$members" ] || exit
        for member in $members; do member=${member%/stat}; kill -s KILL "${member#/proc/}"; done
      done
      """;

  private static final long PATIENCE_SECONDS = 2;

  private final Process root;
  private final Optional<Process> guard;

  /** Starts the script, with its input and environment as the builder has them. */
  ProcessTree(String script, ProcessBuilder builder) throws IOException {
    this.guard =
        SETSID.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new ProcessBuilder(shell(GUARD))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start());
    try {
      this.root = builder.command(shell(script)).start();
      if (guard.isPresent()) {
        OutputStream pipe = guard.get().getOutputStream();
        pipe.write((root.pid() + "\n").getBytes(StandardCharsets.US_ASCII));
        pipe.flush();
      }
    } catch (IOException e) {
      release();
      throw e;
    }
    // Once the session is empty its number may go to a stranger, so the guard must not linger.
    var unused = root.onExit().thenRun(this::release);
  }

  private static List<String> shell(String script) {
    return IS_WINDOWS
        ? List.of("cmd.exe", "/c", script)
        : Stream.concat(SETSID.stream(), Stream.of("/bin/sh", "-c", script)).toList();
  }

  Process root() {
    return root;
  }

  @Override
  public void close() {
    // A descendant with a session of its own is beyond the guard.
    List<ProcessHandle> descendants = root.isAlive() ? root.descendants().toList() : List.of();
    root.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    release();
    Stream.concat(Stream.of(root), guard.stream())
        .forEach(process -> awaitExit(process, TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS)));
  }

  /** Returns whether the process has ended within so long. */
  static boolean awaitExit(Process process, long millis) {
    try {
      return process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return !process.isAlive();
    }
  }

  static void closeInput(Process process) {
    try {
      process.getOutputStream().close();
    } catch (IOException ended) {
      // A process that has ended needs no end of input.
    }
  }

  private void release() {
    guard.ifPresent(ProcessTree::closeInput);
  }
}
