package org.matchproof.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.ProofFile;
import org.matchproof.core.Reading;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.io.InstanceFile;
import org.matchproof.io.JsonReader;
import org.matchproof.io.TextFile;

/** A result in a file, from which its instance can be found again. */
public record SavedResult(Result result, Path file) {
  /** Reads a file of one result, or of one a line. Lines that only record an error are left out. */
  public static List<SavedResult> read(Path file) {
    try {
      return JsonReader.readAll(TextFile.read(file)).stream()
          .filter(line -> line.find("error").isEmpty())
          .map(line -> read(line, file))
          .toList();
    } catch (InputException | Refuted e) {
      throw new InputException(file + ": " + e.getMessage());
    }
  }

  private static SavedResult read(Node line, Path file) {
    if (line.find("status").isEmpty()) {
      throw line.error("is not a result; certify --out and sweep save those");
    }
    return new SavedResult(Result.of(line), file);
  }

  /**
   * Returns the first file, or line of a stream, with the result's hash: among these, where the
   * result says it was, or under its name. A relative path is tried from the result's folder and
   * from the current one.
   */
  public Optional<Instance<?, ?>> instance(List<Path> candidates) {
    Stream<Path> recorded =
        Stream.concat(
                result.toJson().find("source").map(Node::text).stream(),
                Stream.of(result.instance()))
            .flatMap(this::places);
    return Stream.concat(candidates.stream(), recorded)
        .filter(Files::isRegularFile)
        .flatMap(this::open)
        .filter(instance -> instance.hash().equals(result.hash()))
        .findFirst();
  }

  /** Returns the result's proof: where it says that it was written, or else beside its own file. */
  public Optional<Path> proof() {
    return result.proofFile().filter(ProofFile.Written.class::isInstance).stream()
        .flatMap(written -> places(written.path()))
        .flatMap(path -> Stream.of(path, file.resolveSibling(Instance.nameOf(path))))
        .filter(Verification::isProof)
        .findFirst();
  }

  private Stream<Path> places(String path) {
    try {
      return Stream.of(file.resolveSibling(path), Path.of(path));
    } catch (InvalidPathException notAPath) {
      return Stream.empty();
    }
  }

  private Stream<Instance<?, ?>> open(Path candidate) {
    try {
      Node parameters = result.parameters();
      InstanceFile saved =
          InstanceFile.again(
              candidate, Reading.in(parameters), result.toJson(), Budget.unlimited());
      return Stream.of(
          Instance.of(saved, Optional.of(result.problem()), parameters).named(result.instance()));
    } catch (InputException another) {
      return Stream.empty();
    }
  }
}
