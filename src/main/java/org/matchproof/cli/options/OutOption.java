package org.matchproof.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.matchproof.cli.console.Console;
import org.matchproof.core.InputException;
import org.matchproof.io.AtomicFile;
import picocli.CommandLine.Option;

/** {@code --out}, for a command whose product otherwise goes to standard output. */
public final class OutOption {
  @Option(names = "--out", paramLabel = "PATH", description = "Save to this file, atomically.")
  public Optional<Path> path = Optional.empty();

  /** Fails before any work if the file cannot be written, or is one of the command's inputs. */
  public void check(List<Path> inputs) {
    path.ifPresent(file -> check("--out", file, inputs));
  }

  public static void check(String flag, Path file, List<Path> inputs) {
    AtomicFile.checkWritable(file);
    if (inputs.stream().anyMatch(input -> isSame(input, file))) {
      throw new InputException(file + ": " + flag + " would overwrite an input");
    }
  }

  public void save(Supplier<String> text) {
    path.ifPresent(file -> AtomicFile.write(file, text.get()));
  }

  public void saveOrPrint(String text, Console console) {
    path.ifPresentOrElse(file -> AtomicFile.write(file, text), () -> console.print(text));
  }

  private static boolean isSame(Path a, Path b) {
    try {
      return Files.exists(a) && Files.isSameFile(a, b);
    } catch (IOException missing) {
      return false;
    }
  }
}
