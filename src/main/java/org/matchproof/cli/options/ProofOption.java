package org.matchproof.cli.options;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.matchproof.core.InputException;
import org.matchproof.io.Folders;
import org.matchproof.proof.vipr.Vipr;
import org.matchproof.study.sweep.SweepFolder;
import picocli.CommandLine.Option;

/** {@code --proof}: a file for one instance, and a folder for several. */
public final class ProofOption {
  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description =
          "Write a proof of the bound, which verify checks. For several instances, a folder.")
  Optional<String> place = Optional.empty();

  private final Set<String> taken = new HashSet<>();
  private boolean isFolder;

  /** Fails before any work if the proofs cannot be written, or would replace one of these files. */
  public void check(boolean areSeveral, List<Path> inputs, Optional<Path> out) {
    if (place.isEmpty()) {
      return;
    }
    Path path = Path.of(place.get());
    if (out.map(ProofOption::absolute).equals(Optional.of(absolute(path)))) {
      throw new InputException(path + ": --proof and --out need a file each");
    }
    if (areSeveral
        || Files.isDirectory(path)
        || place.get().endsWith("/")
        || place.get().endsWith(File.separator)) {
      makeFolder();
    } else {
      OutOption.check("--proof", path, inputs);
    }
  }

  /** Whether it names a file, unless a second instance turns up. */
  public boolean isSingle() {
    return place.isPresent() && !isFolder;
  }

  public void makeFolder() {
    Path folder = Path.of(place.orElseThrow());
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + ": is a file, but several instances' proofs need a folder");
    }
    Folders.make(folder);
    isFolder = true;
  }

  /** Returns the file for the next instance. Instances of the same name get a file each. */
  public Optional<Path> next(String instance) {
    return place.map(Path::of).map(path -> isFolder ? path.resolve(fresh(path, instance)) : path);
  }

  private String fresh(Path folder, String instance) {
    String stem = instance.replace(':', '-');
    String name = stem;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + "-" + copy;
    }
    return name + (Vipr.isAskedFor(folder) ? ".vipr" : SweepFolder.PROOF_SUFFIX);
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
