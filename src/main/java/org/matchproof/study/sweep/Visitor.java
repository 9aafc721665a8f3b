package org.matchproof.study.sweep;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.ProofFile;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.text.Words;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;

/**
 * Brings the saved result of one instance after another up to what is asked. Safe for any thread.
 */
final class Visitor {
  private final SweepFolder folder;
  private final Scope scope;
  private final Request request;
  private final boolean onlyLooks;
  private final Budget budget;
  private final Consumer<String> warnings;
  private final Set<String> displaced = ConcurrentHashMap.newKeySet();
  private final Map<Path, Object> locks = new ConcurrentHashMap<>();

  /** Prepares a visitor. One that only looks tells what is there, and runs nothing. */
  Visitor(
      SweepFolder folder,
      Scope scope,
      Request request,
      boolean onlyLooks,
      Budget budget,
      Consumer<String> warnings) {
    this.folder = folder;
    this.scope = scope;
    this.request = request;
    this.onlyLooks = onlyLooks;
    this.budget = budget;
    this.warnings = warnings;
  }

  Visit visit(Item.Single item, Store store) {
    try {
      budget.check();
      Budget time = budget.atMost(request.settings().timeLimit());
      Instance<?, ?> instance = scope.load(item, onlyLooks ? budget : time);
      double secondsLeft = time.secondsLeft();
      // A file that was given twice is worked on once.
      synchronized (
          store instanceof Store.OfFiles
              ? locks.computeIfAbsent(store.file(instance), key -> new Object())
              : instance) {
        return visit(item, instance, store, budget.atMost(secondsLeft));
      }
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      return budget.isSpent() ? Visit.missing(item.label()) : Visit.failed(item.label(), failure);
    }
  }

  private Visit visit(Item.Single item, Instance<?, ?> instance, Store store, Budget time) {
    try {
      Optional<Result> done =
          store.saved(instance).filter(saved -> isDone(saved, instance)).findFirst();
      done.ifPresent(store::keep);
      if (done.isPresent()) {
        return Visit.saved(instance.name(), Visit.Kind.RESUMED, store.file(instance));
      }
      return onlyLooks ? Visit.missing(instance.name()) : work(item, instance, store, time);
    } catch (InputException e) {
      throw e.in(item.label());
    }
  }

  /** A proof of another size is that of a later run, which was interrupted. */
  private boolean isDone(Result saved, Instance<?, ?> instance) {
    return request.isMetBy(saved, instance)
        && (!request.proofs()
            || (saved.proofFile().orElse(null) instanceof ProofFile.Written proof
                && folder.proofFile(instance).toFile().length() == proof.bytes()));
  }

  private Visit work(Item.Single item, Instance<?, ?> instance, Store store, Budget time) {
    Optional<Result> own = store.saved(instance).findFirst();
    for (String name : own.stream().flatMap(request::displaced).filter(displaced::add).toList()) {
      warnings.accept(
          "replacing the entries "
              + Words.quote(name)
              + " of another command; --name keeps several side by side");
    }
    Optional<Result> start =
        own.filter(KnownOptima::isProven).or(() -> store.proven(instance)).or(() -> own);
    boolean isShort = item instanceof Item.Line line && line.content().isShort();
    Node result;
    try {
      result = certify(instance, own, start, time, isShort);
    } catch (Refuted damaged) {
      warnings.accept(
          instance.name()
              + ": solving again, since a saved result is refuted: "
              + damaged.getMessage());
      result = certify(instance, Optional.empty(), Optional.empty(), budget, isShort);
    }
    // An interrupted run says nothing about the instance, and must not pass for one that is done.
    if (budget.isSpent()) {
      return Visit.missing(instance.name());
    }
    store.save(item, instance, result);
    return Visit.saved(
        instance.name(),
        result.find("reused").isPresent() ? Visit.Kind.REUSED : Visit.Kind.SOLVED,
        store.file(instance));
  }

  /** Takes the optimum from {@code start}, and the entries that still serve from {@code own}. */
  private Node certify(
      Instance<?, ?> instance,
      Optional<Result> own,
      Optional<Result> start,
      Budget time,
      boolean isShort) {
    Study<?, ?> study = request.study(instance).within(time);
    if (request.proofs()) {
      study.proof(folder.proofFile(instance));
    }
    if (own.isPresent()) {
      study.reusing(
          withEntriesOf(own.get(), start.orElseThrow()), request.current(own.get())::contains);
    } else {
      start.ifPresent(study::reusing);
    }
    Result result =
        isShort ? Streams.run(instance, request.settings(), study::certify) : study.certify();
    if (result.proofFile().orElse(null) instanceof ProofFile.Missing proof && !budget.isSpent()) {
      warnings.accept(instance.name() + ": no proof was written: " + proof.reason());
    }
    return request.annotate(result, own, start);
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
