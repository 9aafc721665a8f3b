package org.matchproof.study.sweep;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.matchproof.core.Result;
import org.matchproof.core.Status;
import org.matchproof.study.Instance;

/** The proven results in some folders, found by the hash of their instance. Safe for any thread. */
final class KnownOptima {
  private final Map<String, Queue<Path>> byEnding = new ConcurrentHashMap<>();
  private final Map<String, Queue<Path>> batches = new ConcurrentHashMap<>();

  KnownOptima(List<SweepFolder> folders) {
    folders.forEach(folder -> folder.allResultFiles().forEach(this::add));
  }

  /** Returns the batches that start where this one does in a stream of the same name. */
  List<Path> batchesLike(Path batchFile) {
    return Stream.ofNullable(batches.get(SweepFolder.start(batchFile)))
        .flatMap(Queue::stream)
        .toList();
  }

  void add(Path resultFile) {
    boolean isBatch = SavedResults.isBatch(resultFile);
    (isBatch ? batches : byEnding)
        .computeIfAbsent(
            isBatch ? SweepFolder.start(resultFile) : SweepFolder.ending(resultFile),
            key -> new ConcurrentLinkedQueue<>())
        .add(resultFile);
  }

  Optional<Result> find(Instance<?, ?> instance) {
    return Stream.ofNullable(byEnding.get(SweepFolder.ending(instance)))
        .flatMap(Queue::stream)
        .flatMap(file -> SavedResults.intact(file).stream())
        .filter(result -> result.hash().equals(instance.hash()) && isProven(result))
        .findFirst();
  }

  static boolean isProven(Result result) {
    return result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
  }
}
