package org.matchproof.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.CrossCheck;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Progress;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.core.solving.Search;
import org.matchproof.core.solving.Standing;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.text.Words;

/** One run on one instance, from the first solution to the result. */
final class Run<I, S> {
  /**
   * The share of the time that goes at most to preparing, to the comparison, or to a cross-check.
   */
  private static final double SIDE_SHARE = 0.5;

  private final Instance<I, S> instance;
  private final Problem<I, S> problem;
  private final Context context;
  private final Budget budget;
  private final Supervisor supervisor;
  private final Optional<Method<I, S>> method;
  private final Optional<Precedent> precedent;
  private final I data;
  private final Search<I, S> search;

  Run(
      Instance<I, S> instance,
      Context context,
      Consumer<Progress> watcher,
      Optional<Precedent> precedent) {
    this.precedent = precedent;
    this.instance = instance;
    this.problem = instance.problem();
    this.context = context;
    this.budget = context.budget();
    this.supervisor = new Supervisor(budget, watcher);
    this.method =
        Optional.of(context.settings().method())
            .filter(name -> !name.equals(Settings.AUTO))
            .map(name -> method(instance, name));
    this.data =
        supervisor.await(
            "preparing",
            supervisor.overtime(),
            () -> {
              // Hashing a large instance takes a while, which must not come after the time limit.
              var unused = instance.hash();
              return precedent
                  .map(Precedent::result)
                  .filter(Precedent::isProven)
                  .map(proven -> Precedent.prepared(instance, proven))
                  .orElseGet(
                      () ->
                          instance
                              .problem()
                              .prepare(
                                  instance.data(),
                                  context.with(context.budget().share(SIDE_SHARE))));
            });
    this.search = new Search<>(problem, data, context);
    supervisor.watch(search);
  }

  private static <I, S> Method<I, S> method(Instance<I, S> instance, String name) {
    Method<I, S> method = Words.choose("method", name, instance.problem().methods(), Tool::name);
    method
        .obstacle(instance.data())
        .ifPresent(
            reason -> {
              throw new InputException("method " + name + " " + reason);
            });
    return method;
  }

  Result solve(List<Entrant<I, S>> warmStarts) {
    start(search, precedent);
    Comparison<I, S> comparison = compare(warmStarts, List.of());
    Node.Builder document = conclude();
    List<Node> rejected =
        comparison.algorithms().stream().filter(entry -> entry.find("reason").isPresent()).toList();
    return finish(rejected.isEmpty() ? document : document.put("algorithms", Node.array(rejected)));
  }

  /** The algorithms and bounds go first, so that the search starts from the best of them. */
  Result certify(List<Entrant<I, S>> entrants, List<Bound<I>> bounds) {
    start(search, precedent);
    Comparison<I, S> comparison = compare(entrants, bounds);
    return finish(
        conclude()
            .put("algorithms", entries("algorithms", comparison.algorithms()))
            .put("bounds", entries("bounds", comparison.bounds())));
  }

  /** Returns the entries that carry over under a key, and then the new ones. */
  private Node entries(String key, List<Node> measured) {
    return Node.array(
        Stream.concat(precedent.stream().flatMap(earlier -> earlier.kept(key)), measured.stream())
            .toList());
  }

  private void start(Search<I, S> fresh, Optional<Precedent> earlier) {
    Search<I, S> unhurried = fresh.within(supervisor.overtime());
    try {
      supervisor.await(
          "starting",
          budget,
          () -> {
            earlier.ifPresent(known -> known.seed(problem, unhurried));
            if (!unhurried.isSettled()) {
              problem.start(unhurried);
            }
            return true;
          });
    } catch (Stopped stopped) {
      unhurried.budget().end(stopped.reason());
    }
  }

  private Comparison<I, S> compare(List<Entrant<I, S>> entrants, List<Bound<I>> bounds) {
    return new Comparison<>(
        search, supervisor, context.with(budget.share(SIDE_SHARE)), entrants, bounds);
  }

  private Node.Builder conclude() {
    boolean crossCheck = context.settings().crossCheck();
    Search<I, S> main = search.within(search.budget().share(crossCheck ? 1 - SIDE_SHARE : 1));
    Stop stop =
        search
            .settlement()
            .orElseGet(
                () ->
                    supervisor.search(
                        "solving",
                        main,
                        () -> method.ifPresentOrElse(main::run, () -> problem.auto(main))));
    // A method that was left behind may still report; the result is what stood at this moment.
    Standing<S> standing = search.standing();
    Stop reason = standing.status(search.sense()) == Status.OPTIMAL ? Stop.PROVEN : stop;
    Optional<Node> second =
        crossCheck ? Optional.of(crossCheck(standing, reason)) : Optional.empty();
    return new ResultDraft<>(instance, data, context, supervisor)
        .write(standing, reason)
        .put(
            "reused",
            precedent
                .map(Precedent::result)
                .filter(Precedent::isProven)
                .map(proven -> Node.of(true)))
        .put("crossCheck", second);
  }

  /** Solves again from nothing, by another method, and compares. */
  private Node crossCheck(Standing<S> first, Stop firstStop) {
    Method<I, S> other =
        problem.methods().stream()
            .filter(
                candidate ->
                    !candidate.name().equals(first.method()) && candidate.obstacle(data).isEmpty())
            .findFirst()
            .orElseThrow();
    Search<I, S> again = new Search<>(problem, data, context);
    start(again, Optional.empty());
    Stop stop = supervisor.search("cross-checking", again, () -> again.run(other));
    Standing<S> second = again.standing();
    CrossCheck.Outcome outcome =
        contradicts(first, second) || contradicts(second, first)
            ? CrossCheck.Outcome.DISAGREES
            : stop.isLimit() || firstStop.isLimit()
                ? CrossCheck.Outcome.INCONCLUSIVE
                : CrossCheck.Outcome.AGREES;
    return Node.object()
        .put("method", other.name())
        .put("outcome", outcome)
        .put("stop", stop)
        .put("value", second.value().map(search.sense()::worst).map(Node::of))
        .put("bound", second.bound().map(ProvenBound::bound).map(Node::of))
        .build();
  }

  private boolean contradicts(Standing<S> finder, Standing<S> prover) {
    return finder
        .value()
        .map(search.sense()::worst)
        .filter(
            value ->
                prover.infeasibility().isPresent()
                    || prover
                        .bound()
                        .filter(proof -> search.sense().prefers(value, proof.bound()))
                        .isPresent())
        .isPresent();
  }

  private Result finish(Node.Builder document) {
    return Result.of(
        Comparison.judge(
            Result.of(document.put("seconds", ResultDraft.seconds(budget.secondsUsed())).build())));
  }
}
