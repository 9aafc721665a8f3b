package org.matchproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Python module's own test, and the commands of the manual's worked example. */
class ExamplesTest {
  private static void assumeInstalled(String program) {
    Assumptions.assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
        program + " is not installed");
  }

  private static String output(ProcessBuilder builder) throws IOException {
    return new String(
        builder.redirectErrorStream(true).start().getInputStream().readAllBytes(),
        StandardCharsets.UTF_8);
  }

  @Test
  void thePythonModuleHoldsADialogue() throws IOException {
    assumeInstalled("python3");
    List<String> words = new ArrayList<>(List.of("python3", "-B", "examples/test_matchproof.py"));
    words.addAll(Shell.process());
    assertThat(output(new ProcessBuilder(words))).containsPattern("Ran 4 tests .*\\s+OK");
  }

  @Test
  void theWorkedExamplePrintsWhatItSays(@TempDir Path folder) throws IOException {
    assumeInstalled("python3");
    assumeInstalled("nauty-geng");
    Path script = Path.of("examples/farthest_pairs.py");
    Files.createDirectory(folder.resolve("examples"));
    Files.copy(script, folder.resolve(script));
    Path launcher =
        Files.writeString(
            folder.resolve("matchproof"),
            Shell.process().stream()
                .collect(Collectors.joining("' '", "#!/bin/sh\nexec '", "' \"$@\"\n")));
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    List<String> blocks =
        Pattern.compile("(?s)```sh\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/loop.md")))
            .results()
            .map(block -> block.group(1))
            .toList();

    assertThat(blocks).hasSize(4);
    for (String block : blocks) {
      assertThat(output(new ProcessBuilder("sh", "-c", block).directory(folder.toFile())))
          .contains(
              block
                  .lines()
                  .filter(line -> line.startsWith("# "))
                  .map(line -> line.substring(2))
                  .toList());
    }
  }
}
