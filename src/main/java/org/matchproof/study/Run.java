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
import org.matchproof.core.Optima;
import org.matchproof.core.Problem;
import org.matchproof.core.Progress;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.core.solving.Search;
import org.matchproof.core.solving.Standing;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.text.Words;
import org.matchproof.study.run.OptimaSearch;
import org.matchproof.study.run.ProofDraft;
import org.matchproof.study.run.Supervisor;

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
  private final Extras extras;
  private final Optional<Precedent> precedent;

  /** The earlier result, if it leaves nothing to solve. */
  private final Optional<Result> reused;

  private final I data;
  private final Search<I, S> search;

  Run(Instance<I, S> instance, Context context, Consumer<Progress> watcher, Extras extras) {
    this.extras = extras;
    this.precedent = extras.precedent();
    this.reused =
        precedent.filter(earlier -> earlier.settles(context.settings())).map(Precedent::result);
    this.instance = instance;
    this.problem = instance.problem();
    this.context = context;
    this.budget = context.budget();
    this.supervisor = new Supervisor(budget, watcher);
    this.method =
        Optional.of(context.settings().method())
            .filter(name -> !name.equals(Settings.AUTO))
            .map(name -> method(instance, name, context.settings()));
    this.data = supervisor.await("preparing", supervisor.overtime(), this::prepare);
    this.search = new Search<>(problem, data, context);
    supervisor.watch(search);
  }

  private I prepare() {
    // Hashing a large instance takes a while, which must not come after the time limit.
    var unused = instance.hash();
    return reused.isPresent()
        ? Precedent.prepared(instance, reused.get())
        : problem.prepare(instance.data(), context.with(budget.share(SIDE_SHARE)));
  }

  private static <I, S> Method<I, S> method(
      Instance<I, S> instance, String name, Settings settings) {
    Method<I, S> method = Words.choose("method", name, instance.problem().methods(), Tool::name);
    I data = instance.data();
    Optional<String> obstacle = method.obstacle(data);
    if (obstacle.isPresent()) {
      throw new InputException("method " + name + " " + obstacle.get());
    }
    if (settings.proving() && !method.proves(data)) {
      throw new InputException(
          "method "
              + name
              + " cannot write a proof here; "
              + instance.problem().methods().stream()
                  .filter(other -> other.obstacle(data).isEmpty() && other.proves(data))
                  .findFirst()
                  .map(other -> "method " + other.name() + " can")
                  .orElse("method auto proves what certificates can"));
    }
    return method;
  }

  Result solve(List<Algorithm<I, S>> warmStarts) {
    start(search, precedent);
    Comparison<I, S> comparison = compare(warmStarts, List.of());
    List<Node> rejected =
        comparison.algorithms().stream().filter(entry -> entry.find("reason").isPresent()).toList();
    Node.Builder entries = Node.object();
    return conclude(rejected.isEmpty() ? entries : entries.put("algorithms", Node.array(rejected)));
  }

  /** The algorithms and bounds go first, so that the search starts from the best of them. */
  Result certify(List<Algorithm<I, S>> entrants, List<Bound<I>> bounds) {
    start(search, precedent);
    Comparison<I, S> comparison = compare(entrants, bounds);
    return conclude(
        Node.object()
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

  private Comparison<I, S> compare(List<Algorithm<I, S>> entrants, List<Bound<I>> bounds) {
    return new Comparison<>(
        search, supervisor, context.with(budget.share(SIDE_SHARE)), entrants, bounds);
  }

  /** Searches, and makes the result with these entries. */
  private Result conclude(Node.Builder entries) {
    boolean crossCheck = context.settings().crossCheck();
    ProofDraft<I, S> proof = new ProofDraft<>(problem, data, context, supervisor);
    double share = extras.proof().isPresent() ? 1 - proof.reserve() : 1;
    Search<I, S> main =
        search.within(search.budget().share(crossCheck ? share - SIDE_SHARE : share));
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
        crossCheck ? Optional.of(crossCheck(standing, reason, share)) : Optional.empty();
    Node.Builder draft =
        new ResultDraft<>(instance, data, context, supervisor)
            .write(standing, reason)
            .put("reused", reused.map(proven -> Node.of(true)))
            .put("crossCheck", second)
            .putAll(entries.build());
    Result listed =
        withOptima(Comparison.judge(Result.of(draft.build())), context.with(budget.share(share)));
    Node document =
        extras
            .proof()
            .map(file -> proof.write(listed, standing, file))
            .orElseGet(
                () ->
                    precedent.isPresent() ? Result.withoutProof(listed.toJson()) : listed.toJson());
    return Result.of(document.with("seconds", ResultDraft.seconds(budget.secondsUsed())));
  }

  private Result withOptima(Result result, Context given) {
    if (extras.optima().isEmpty()) {
      return result;
    }
    Optima optima =
        OptimaSearch.list(problem, data, result, extras.optima().getAsInt(), given, supervisor);
    return Result.of(Node.object().putAll(result.toJson()).putAll(optima.write()).build());
  }

  /** Solves again from nothing, by another method, and compares. */
  private Node crossCheck(Standing<S> first, Stop firstStop, double share) {
    Method<I, S> other =
        problem.methods().stream()
            .filter(
                candidate ->
                    !candidate.name().equals(first.method()) && candidate.obstacle(data).isEmpty())
            .findFirst()
            .orElseThrow();
    Search<I, S> again =
        new Search<>(
            problem, data, new Context(context.settings().withProving(false), budget.share(share)));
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
    if (finder.value().isEmpty()) {
      return false;
    }
    Rational value = search.sense().worst(finder.value().get());
    return prover.infeasibility().isPresent()
        || prover.bound().filter(proof -> search.sense().prefers(value, proof.bound())).isPresent();
  }
}
