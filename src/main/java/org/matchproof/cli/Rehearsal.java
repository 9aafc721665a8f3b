package org.matchproof.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.matchproof.cli.console.Console;
import org.matchproof.core.Budget;
import org.matchproof.core.Problem;
import org.matchproof.core.generating.Family;
import org.matchproof.core.solving.Tool;
import org.matchproof.study.Problems;

/**
 * Runs the common commands on a tiny instance of every family. The start script does so once, and
 * has the JVM archive the classes that were loaded, which later starts then map at once.
 */
public final class Rehearsal {
  private static final String SIZE = "6";

  private Rehearsal() {}

  /** Takes a folder for scratch files. */
  public static void main(String[] args) throws IOException {
    String instance = Path.of(args[0], "instance.json").toString();
    String result = Path.of(args[0], "result.json").toString();
    String proof = Path.of(args[0], "proof.gz").toString();
    for (Problem<?, ?> problem : Problems.all()) {
      for (Family<?> family : problem.families()) {
        run("generate", problem.name() + "-" + family.name(), "--size", SIZE, "--out", instance);
        search("certify", instance, "--out", result);
        run("verify", instance, result);
        search("solve", instance, "--out", result, "--proof", proof);
        run("verify", instance, result, proof, "--strict");
      }
      for (Tool<?> method : problem.methods()) {
        search("solve", instance, "--json", "--method", method.name());
      }
      search("solve", instance, "--method", "ilp", "--solver", "scip");
    }
    run("--help");
    run("list");
    for (String file : List.of(instance, result, proof)) {
      Files.deleteIfExists(Path.of(file));
    }
    System.exit(0);
  }

  private static void search(String command, String instance, String... flags) {
    run(
        Stream.concat(Stream.of(command, instance, "--time-limit", "3"), Stream.of(flags))
            .toArray(String[]::new));
  }

  /** A command that fails costs only speed, so its exit code does not matter. */
  private static void run(String... words) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    PrintWriter log = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    Main.run(new Console(nowhere, log, false, Budget.unlimited()), words);
  }
}
