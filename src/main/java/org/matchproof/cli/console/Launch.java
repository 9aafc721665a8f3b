package org.matchproof.cli.console;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** How to start this program again, on the same JVM with the same options. */
public final class Launch {
  private Launch() {}

  /** Returns the words that come before the name of a command. */
  public static List<String> words() {
    return Stream.of(
            Stream.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
            ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.startsWith("-Dmatchproof.terminal")),
            Stream.of("-cp", System.getProperty("java.class.path"), "org.matchproof.cli.Main"))
        .flatMap(words -> words)
        .toList();
  }
}
