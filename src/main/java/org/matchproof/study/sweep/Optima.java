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
final class Optima {
  private final Map<String, Queue<Path>> byEnding = new ConcurrentHashMap<>();

  Optima(List<SweepFolder> folders) {
    folders.forEach(folder -> folder.allResultFiles().forEach(this::add));
  }

  void add(Path resultFile) {
    byEnding
        .computeIfAbsent(SweepFolder.ending(resultFile), ending -> new ConcurrentLinkedQueue<>())
        .add(resultFile);
  }

  Optional<Result> find(Instance<?, ?> instance) {
    return Stream.ofNullable(byEnding.get(SweepFolder.ending(instance)))
        .flatMap(Queue::stream)
        .flatMap(file -> SweepFolder.find(file).stream())
        .filter(result -> result.hash().equals(instance.hash()) && isProven(result))
        .findFirst();
  }

  static boolean isProven(Result result) {
    return result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
  }
}
