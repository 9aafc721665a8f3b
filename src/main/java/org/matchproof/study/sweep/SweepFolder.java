package org.matchproof.study.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Node;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.text.JsonWriter;
import org.matchproof.io.AtomicFile;
import org.matchproof.io.Folders;
import org.matchproof.io.JsonReader;
import org.matchproof.io.TextFile;
import org.matchproof.study.Instance;

/**
 * The folder of a sweep, whose layout is a promised format; see docs/sweep.md. Every file is
 * written whole or not at all, and its name follows from the instance alone, so any number of
 * processes can share a folder and be killed at any moment.
 */
public final class SweepFolder {
  /** How the name of a proof's file ends. */
  public static final String PROOF_SUFFIX = ".proof.gz";

  private static final String MARKER = "sweep.json";
  private static final String INDEX = "index.json";
  private static final String RESULTS = "results";
  private static final String INSTANCES = "instances";
  private static final String WORST = "worst";
  private static final String SUFFIX = ".json";
  private static final int HASH_DIGITS = 16;
  private static final int LONGEST_NAME = 80;

  private final Path root;

  private SweepFolder(Path root) {
    this.root = root;
  }

  /** Opens the folder of an earlier sweep. */
  public static SweepFolder open(Path root) {
    if (!isOne(root)) {
      throw new InputException(root + ": is not the folder of a sweep, which holds " + MARKER);
    }
    readJson(
        root.resolve(MARKER),
        marker -> {
          Result.checkFormat(marker.get("format"));
          return marker;
        });
    return new SweepFolder(root);
  }

  /** Opens a folder for writing, and makes it if need be. */
  @Internal
  public static SweepFolder create(Path root) {
    // A shard writes the marker first, so looking for it last cannot mistake a shard for a
    // stranger.
    boolean isInUse =
        Stream.of(RESULTS, INSTANCES, WORST, INDEX, "summary.csv")
            .map(root::resolve)
            .anyMatch(Files::exists);
    if (!isOne(root)) {
      if (isInUse) {
        throw new InputException(
            root + ": holds other files that a sweep would overwrite; choose another --out");
      }
      Folders.make(root);
      AtomicFile.write(
          root.resolve(MARKER),
          JsonWriter.file(Node.object().put("format", Result.FORMAT).build()));
    }
    SweepFolder folder = open(root);
    Folders.make(root.resolve(RESULTS));
    return folder;
  }

  static boolean isOne(Path folder) {
    return Files.isRegularFile(folder.resolve(MARKER));
  }

  /** Returns the files of the results of the last sweep that ended, or else all that are there. */
  public List<Path> resultFiles() {
    Path index = root.resolve(INDEX);
    return Files.exists(index)
        ? readJson(
            index,
            listed -> listed.get(RESULTS).map(name -> root.resolve(RESULTS).resolve(name.text())))
        : allResultFiles();
  }

  /** Returns the results of {@link #resultFiles}. The list reads a file each time it is asked. */
  public List<Result> results() {
    return new SavedResults(resultFiles().stream().flatMap(SavedResults::places).toList());
  }

  /** Returns the instances that were saved as the worst lines of streams. */
  public List<Path> worstInstances() {
    return filesIn(WORST)
        .filter(file -> !Instance.nameOf(file).endsWith(".result" + SUFFIX))
        .toList();
  }

  /** Saves a file of another kind, such as a summary, under a path within the folder. */
  @Internal
  public Path save(String name, String text) {
    return save(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  @Internal
  public Path save(String name, AtomicFile.Content content) {
    Path file = root.resolve(name);
    Folders.make(Objects.requireNonNull(file.getParent()));
    AtomicFile.write(file, content);
    return file;
  }

  List<Path> allResultFiles() {
    return filesIn(RESULTS)
        .filter(file -> Instance.nameOf(file).endsWith(SUFFIX) || SavedResults.isBatch(file))
        .toList();
  }

  private Stream<Path> filesIn(String subfolder) {
    try (Stream<Path> files = Files.list(root.resolve(subfolder))) {
      return files
          .filter(file -> !Instance.nameOf(file).startsWith("."))
          .sorted()
          .toList()
          .stream();
    } catch (NoSuchFileException none) {
      return Stream.empty();
    } catch (IOException e) {
      throw new InputException(root + ": cannot be read: " + e.getMessage());
    }
  }

  /** Returns where an instance's result belongs. */
  Path resultFile(Instance<?, ?> instance) {
    return root.resolve(RESULTS).resolve(stem(instance.name()) + ending(instance));
  }

  /** Returns where an instance's proof belongs: beside its result. */
  Path proofFile(Instance<?, ?> instance) {
    return root.resolve(RESULTS)
        .resolve(stem(instance.name()) + ending(instance).replace(SUFFIX, PROOF_SUFFIX));
  }

  Path batchFile(String start, String digest) {
    return root.resolve(RESULTS)
        .resolve(stem(start) + "." + digest.substring(0, HASH_DIGITS) + SavedResults.BATCH_SUFFIX);
  }

  /** Returns a batch's name without its digest. */
  static String start(Path batchFile) {
    String name = Instance.nameOf(batchFile);
    return name.substring(
        0, Math.max(0, name.length() - SavedResults.BATCH_SUFFIX.length() - HASH_DIGITS));
  }

  /** Returns a name as any file system takes it. */
  private static String stem(String name) {
    String safe = name.replaceAll("[^A-Za-z0-9._-]|^[.-]", "_");
    return safe.equals(name) && name.length() <= LONGEST_NAME
        ? name
        : safe.substring(0, Math.min(safe.length(), LONGEST_NAME))
            + "-"
            + Integer.toHexString(name.hashCode());
  }

  /** Returns the end that the names of all results for this instance share. */
  static String ending(Instance<?, ?> instance) {
    int start = instance.hash().indexOf(':') + 1;
    return "." + instance.hash().substring(start, start + HASH_DIGITS) + SUFFIX;
  }

  static String ending(Path resultFile) {
    String name = Instance.nameOf(resultFile);
    return name.substring(Math.max(0, name.length() - SUFFIX.length() - HASH_DIGITS - 1));
  }

  /** Saves a generated instance, and returns its path as seen from its result. */
  String saveInstance(Instance<?, ?> instance) {
    String path = INSTANCES + "/" + Instance.nameOf(resultFile(instance));
    save(path, JsonWriter.file(instance.toJson()));
    return "../" + path;
  }

  void saveWorst(String name, Instance<?, ?> instance, Result result) {
    String file = stem(name) + SUFFIX;
    save(WORST + "/" + file, JsonWriter.file(instance.toJson()));
    save(
        WORST + "/" + stem(name) + ".result" + SUFFIX,
        JsonWriter.file(result.toJson().with("source", Node.of(file))));
  }

  void saveIndex(List<Path> files) {
    Node names = Node.array(files, file -> Node.of(Instance.nameOf(file)));
    save(
        INDEX,
        JsonWriter.file(Node.object().put("format", Result.FORMAT).put(RESULTS, names).build()));
  }

  void dropIndex() {
    try {
      Files.deleteIfExists(root.resolve(INDEX));
    } catch (IOException e) {
      throw new InputException(root + ": cannot be written: " + e.getMessage());
    }
  }

  private static <T> T readJson(Path file, Function<Node, T> reader) {
    try {
      return reader.apply(JsonReader.read(TextFile.read(file)));
    } catch (InputException | Refuted e) {
      throw new InputException(file + ": " + e.getMessage());
    }
  }
}
