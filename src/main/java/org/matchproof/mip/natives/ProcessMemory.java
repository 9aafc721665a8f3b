package org.matchproof.mip.natives;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Holds a solver's native memory to the limit of the heap, which the JVM does not. The two share
 * that limit. Only Linux says how much a process holds; elsewhere the solvers' own limits remain.
 */
final class ProcessMemory {
  private static final Path STATUS = Path.of("/proc/self/status");
  private static final long MEGABYTE = 1 << 20;

  /** What the process holds beside the heap and the solvers: the JVM itself, or a host program. */
  private static final long OVERHEAD =
      Math.max(128 * MEGABYTE, resident() - Runtime.getRuntime().totalMemory());

  private final long limit;
  private boolean collected;

  /** Watches a solve that starts now. Memory that earlier solves have freed is there to be used. */
  ProcessMemory() {
    this(Math.max(Runtime.getRuntime().maxMemory() + OVERHEAD, resident() + 32 * MEGABYTE));
  }

  ProcessMemory(long limit) {
    this.limit = limit;
  }

  /** The first excess may be the heap's garbage, which is then given back. */
  boolean isExceeded() {
    boolean exceeded = resident() > limit;
    if (exceeded && !collected) {
      collected = true;
      System.gc();
      return false;
    }
    return exceeded;
  }

  /** Returns the bytes of the process that no file backs, or 0 if the system does not say. */
  private static long resident() {
    try {
      List<String> lines = Files.readAllLines(STATUS, StandardCharsets.ISO_8859_1);
      return Stream.of("RssAnon:", "VmRSS:")
          .flatMap(key -> lines.stream().filter(line -> line.startsWith(key)))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .findFirst()
          .orElse(0);
    } catch (IOException elsewhere) {
      return 0;
    }
  }
}
