package org.matchproof.study.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Result;
import org.matchproof.io.AtomicFile;
import org.matchproof.io.text.Bytes;
import org.matchproof.study.Instance;

/**
 * The results of some consecutive lines of a stream, in one file that is replaced as a whole every
 * few seconds. Safe for any thread.
 */
final class Batch implements Store, AutoCloseable {
  /** About so much work is lost to a {@code kill -9}. */
  private static final double SECONDS_BETWEEN_SAVES = 2;

  private final Path file;
  private final Optional<Node> source;
  private final List<String> names;
  private final KnownOptima optima;

  /** By hash: what the folder holds for these lines, and with it what the reused folders hold. */
  private final Map<String, List<Result>> own;

  private final Map<String, List<Result>> reused;
  private final Map<String, Result> results = new HashMap<>();
  private Budget untilSave = Budget.ofSeconds(SECONDS_BETWEEN_SAVES);
  private boolean isChanged;

  /**
   * Opens a batch.
   *
   * @param names of its instances, in their order
   * @param earlier the files that may hold their results: its own, and those of other shards or of
   *     the stream before an edit
   */
  Batch(Path file, Path stream, List<String> names, List<Path> earlier, KnownOptima optima) {
    this.file = file;
    this.source =
        Optional.of(stream)
            .filter(path -> Files.isRegularFile(path) && !Bytes.isStandardInput(path))
            .map(path -> Node.of(path.toAbsolutePath().normalize().toString()));
    this.names = names;
    this.optima = optima;
    List<Result> held = SavedResults.intact(file);
    held.forEach(result -> results.put(result.instance(), result));
    Predicate<Path> isBeside = other -> file.resolveSibling(other.getFileName()).equals(other);
    Stream<Result> beside = read(earlier, isBeside.and(other -> !other.equals(file)));
    this.own = byHash(Stream.concat(held.stream(), beside));
    this.reused = byHash(read(earlier, isBeside.negate()));
  }

  private static Stream<Result> read(List<Path> files, Predicate<Path> wanted) {
    return files.stream().filter(wanted).flatMap(other -> SavedResults.intact(other).stream());
  }

  private static Map<String, List<Result>> byHash(Stream<Result> results) {
    return results.collect(Collectors.groupingBy(Result::hash));
  }

  @Override
  public Path file(Instance<?, ?> instance) {
    return file;
  }

  @Override
  public Stream<Result> saved(Instance<?, ?> instance) {
    return own.getOrDefault(instance.hash(), List.of()).stream()
        .filter(saved -> saved.instance().equals(instance.name()));
  }

  @Override
  public Optional<Result> proven(Instance<?, ?> instance) {
    return Stream.of(own, reused)
        .flatMap(known -> known.getOrDefault(instance.hash(), List.of()).stream())
        .filter(KnownOptima::isProven)
        .findFirst()
        .or(() -> optima.find(instance));
  }

  @Override
  public void save(Item.Single item, Instance<?, ?> instance, Node result) {
    keep(Result.of(source.map(path -> result.with("source", path)).orElse(result)));
  }

  @Override
  public synchronized void keep(Result result) {
    Result before = results.put(result.instance(), result);
    isChanged |= before == null || !before.toJson().equals(result.toJson());
    if (untilSave.isSpent()) {
      close();
    }
  }

  synchronized Optional<Result> result(String name) {
    return Optional.ofNullable(results.get(name));
  }

  /** Saves what has changed. */
  @Override
  public synchronized void close() {
    if (isChanged) {
      AtomicFile.write(file, this::writeTo);
      isChanged = false;
    }
    untilSave = Budget.ofSeconds(SECONDS_BETWEEN_SAVES);
  }

  private void writeTo(OutputStream out) throws IOException {
    GZIPOutputStream packed = new GZIPOutputStream(out, 1 << 16);
    for (Result result : names.stream().flatMap(name -> result(name).stream()).toList()) {
      packed.write((result + "\n").getBytes(StandardCharsets.UTF_8));
    }
    packed.finish();
  }
}
