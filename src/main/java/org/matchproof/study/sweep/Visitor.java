package org.matchproof.study.sweep;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.text.JsonWriter;
import org.matchproof.core.text.Words;
import org.matchproof.io.AtomicFile;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;

/**
 * Brings the saved result of one instance after another up to what is asked. Safe for any thread.
 */
final class Visitor {
  private final SweepFolder folder;
  private final Optima optima;
  private final Request request;
  private final Budget budget;
  private final Consumer<String> warnings;
  private final Set<String> displaced = ConcurrentHashMap.newKeySet();
  private final Map<Path, Object> locks = new ConcurrentHashMap<>();

  Visitor(
      SweepFolder folder,
      Optima optima,
      Request request,
      Budget budget,
      Consumer<String> warnings) {
    this.folder = folder;
    this.optima = optima;
    this.request = request;
    this.budget = budget;
    this.warnings = warnings;
  }

  /** Tells whether an instance has the result that is asked, and changes nothing. */
  Visit look(Instance<?, ?> instance) {
    Path file = folder.resultFile(instance);
    return saved(instance).filter(saved -> request.isMetBy(saved, instance)).isPresent()
        ? Visit.saved(instance.name(), Visit.Kind.RESUMED, file)
        : Visit.missing(instance.name());
  }

  Visit visit(Item item, Instance<?, ?> instance) {
    Path file = folder.resultFile(instance);
    // An instance that was given twice is worked on once.
    synchronized (locks.computeIfAbsent(file, key -> new Object())) {
      Optional<Result> own = saved(instance);
      if (own.filter(saved -> request.isMetBy(saved, instance)).isPresent()) {
        return Visit.saved(instance.name(), Visit.Kind.RESUMED, file);
      }
      own.stream()
          .flatMap(request::displaced)
          .filter(displaced::add)
          .forEach(
              name ->
                  warnings.accept(
                      "replacing the entries "
                          + Words.quote(name)
                          + " of another command; --name keeps several side by side"));
      Optional<Result> start =
          own.filter(Optima::isProven).or(() -> optima.find(instance)).or(() -> own);
      Node result;
      try {
        result = certify(instance, own, start);
      } catch (Refuted damaged) {
        warnings.accept(
            instance.name()
                + ": solving again, since a saved result is refuted: "
                + damaged.getMessage());
        result = certify(instance, Optional.empty(), Optional.empty());
      }
      // An interrupted run says nothing about the instance, and must not pass for one that is done.
      if (budget.isSpent()) {
        return Visit.missing(instance.name());
      }
      AtomicFile.write(
          file, JsonWriter.file(result.with("source", Node.of(item.source(instance, folder)))));
      optima.add(file);
      return Visit.saved(
          instance.name(),
          result.find("reused").isPresent() ? Visit.Kind.REUSED : Visit.Kind.SOLVED,
          file);
    }
  }

  private Optional<Result> saved(Instance<?, ?> instance) {
    return SweepFolder.find(folder.resultFile(instance))
        .filter(saved -> saved.hash().equals(instance.hash()));
  }

  /** Takes the optimum from {@code start}, and the entries that still serve from {@code own}. */
  private Node certify(Instance<?, ?> instance, Optional<Result> own, Optional<Result> start) {
    Study<?, ?> study = request.study(instance).within(budget);
    start.ifPresent(
        known ->
            own.ifPresentOrElse(
                saved ->
                    study.reusing(withEntriesOf(saved, known), request.current(saved)::contains),
                () -> study.reusing(known)));
    return request.annotate(study.certify(), own, start);
  }

  private static Result withEntriesOf(Result saved, Result known) {
    return Result.of(
        Node.object()
            .putAll(known.toJson())
            .put("algorithms", saved.toJson().find("algorithms"))
            .put("bounds", saved.toJson().find("bounds"))
            .build());
  }
}
