package org.matchproof.toy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchproof.cli.Shell;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.io.JsonReader;

/** Registers {@link Partition} in a class loader of its own, where it meets every command. */
public class SixthProblemTest {
  @Test
  void oneClassAndOneRegistrationGetEveryCommand(@TempDir Path folder) throws Throwable {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Problem.class.getName()), Partition.class.getName());
    List<URL> path = new ArrayList<>(List.of(folder.toUri().toURL()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      loader
          .loadClass(getClass().getName())
          .getMethod("useEveryCommand", Path.class)
          .invoke(null, folder);
    } catch (InvocationTargetException failed) {
      throw failed.getCause();
    }
  }

  public static void useEveryCommand(Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("five.json"),
            "{\"problem\": \"partition\", \"numbers\": [3, 5, 5, 7, 20]}");
    Path result = folder.resolve("result.json");
    Path proof = folder.resolve("proof.gz");
    assertThat(output("list")).contains("partition", "first-fit");
    assertThat(output("convert", file)).contains("[3,5,5,7,20]");
    assertThat(
            Shell.run("solve", file, "--json", "--all-optima").json().get(0).get("optima").items())
        .hasSize(2);
    Node certified =
        JsonReader.read(output("certify", file, "--json", "--proof", proof, "--out", result));
    assertThat(certified.get("bound").text()).isEqualTo("20");
    assertThat(certified.get("algorithms").items(1).get(0).get("value").text()).isEqualTo("20");
    assertThat(output("verify", file, result, proof, "--strict")).contains("proved");
    output("report", result, "--out", folder.resolve("page.html"));
    assertThat(folder.resolve("page.html")).content().contains("first-fit");
    assertThat(output("export", file, "--format", "lp")).contains("Maximize");
    assertThat(output("generate", "partition-digits", "--size", 4)).contains("numbers");
    assertThat(
            output(
                "sweep",
                "--family",
                "partition-digits",
                "--sizes",
                "5",
                "--count",
                3,
                "--out",
                folder.resolve("sweep")))
        .contains("first-fit");
    assertThat(
            output(
                "hunt",
                "--problem",
                "partition",
                "--algorithm",
                "first-fit",
                "--size",
                4,
                "--time-limit",
                1,
                "--threads",
                1,
                "--out",
                folder.resolve("worst.json")))
        .contains("first-fit");
  }

  private static String output(Object... words) {
    Shell shell = Shell.run(words);
    assertThat(shell.code()).as("%s: %s", List.of(words), shell.err()).isZero();
    return shell.out();
  }
}
