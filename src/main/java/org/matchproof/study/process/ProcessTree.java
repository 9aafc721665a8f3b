package org.matchproof.study.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A shell script and every process that it starts. Closing ends them all. */
final class ProcessTree implements AutoCloseable {
  static final boolean IS_WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

  private static final Optional<Path> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .map(Path::of)
          .filter(Files::isExecutable)
          .findFirst();

  /**
   * Runs in a session of its own, beside a watcher that kills that session's process group once our
   * end of the pipe closes. This reaches orphans, and works even when we are killed ourselves.
   */
  private static final String WATCHED =
      "exec 3<&0; (read -r line <&3; kill -s KILL -- -$$) >/dev/null 2>&1 & ";

  private static final String RUN = "exec /bin/sh -c \"$1\" sh <\"$2\" 3<&-";

  private final Process root;

  /** Starts the script with a file as its input, and with that file's path in a variable. */
  ProcessTree(String script, String variable, Path input) throws IOException {
    ProcessBuilder builder = new ProcessBuilder();
    builder.environment().put(variable, input.toString());
    if (IS_WINDOWS) {
      builder.command("cmd.exe", "/c", script).redirectInput(input.toFile());
    } else {
      List<String> words = new ArrayList<>();
      SETSID.ifPresent(setsid -> words.add(setsid.toString()));
      words.addAll(
          List.of(
              "/bin/sh",
              "-c",
              SETSID.isPresent() ? WATCHED + RUN : RUN,
              "sh",
              script,
              input.toString()));
      builder.command(words);
    }
    this.root = builder.start();
  }

  Process root() {
    return root;
  }

  @Override
  public void close() throws IOException {
    if (root.isAlive()) {
      List<ProcessHandle> descendants = root.descendants().toList();
      // The watcher is a descendant too, so it is woken before it is killed.
      root.getOutputStream().close();
      root.onExit()
          .completeOnTimeout(root, SETSID.isPresent() ? 100 : 0, TimeUnit.MILLISECONDS)
          .join();
      root.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
    root.getOutputStream().close();
  }
}
