package org.matchproof.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.matchproof.cli.console.Console;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.io.JsonReader;

/** Runs a command line in this process, and keeps what it printed. */
public record Shell(int code, String out, String err) {
  public static Shell run(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new Console(new PrintWriter(out), new PrintWriter(err), false, Budget.unlimited()),
            Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
    return new Shell(code, out.toString(), err.toString());
  }

  /** Returns the words that start the program in a process of its own. */
  public static List<String> process(Object... words) {
    Stream<String> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return Stream.concat(java, Arrays.stream(words).map(String::valueOf)).toList();
  }

  public List<Node> json() {
    return JsonReader.readAll(out);
  }
}
