package org.matchproof.study;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Evidence;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.Table;
import org.matchproof.core.presenting.Explanation;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.core.solving.Search;
import org.matchproof.core.solving.Standing;
import org.matchproof.core.text.Versions;
import org.matchproof.core.text.Words;
import org.matchproof.study.run.Supervisor;

/** Writes what a search established as the keys of a result. */
final class ResultDraft<I, S> {
  private final Instance<I, S> instance;
  private final Problem<I, S> problem;
  private final I data;
  private final Context context;
  private final Supervisor supervisor;

  ResultDraft(Instance<I, S> instance, I prepared, Context context, Supervisor supervisor) {
    this.instance = instance;
    this.problem = instance.problem();
    this.data = prepared;
    this.context = context;
    this.supervisor = supervisor;
  }

  static Node seconds(double seconds) {
    return Node.number(BigDecimal.valueOf(Math.round(seconds * 1e4), 4).toPlainString());
  }

  /** Sets {@code value}, and {@code valueRange} if the value is not known exactly. */
  static Node.Builder putValue(Node.Builder holder, Sense sense, Optional<Interval> value) {
    return holder
        .put("value", orNull(value.map(sense::worst).map(Node::of)))
        .put("valueRange", value.filter(range -> !range.isPoint()).map(Node::of));
  }

  private static Node orNull(Optional<Node> value) {
    return value.orElse(Node.NULL);
  }

  Node.Builder write(Standing<S> found, Stop stop) {
    Sense sense = problem.sense(data);
    boolean mayPolish =
        found.solution().isPresent() && !context.settings().options().keys().isEmpty();
    Standing<S> standing =
        mayPolish ? attempt("polishing", given -> polished(found, given)).orElse(found) : found;
    Optional<Evidence> evidence =
        standing
            .bound()
            .map(ProvenBound::evidence)
            .or(() -> standing.infeasibility().map(proof -> Evidence.CERTIFICATE));
    Optional<S> best = standing.solution();
    Optional<Explanation> explanation =
        best.flatMap(own -> attempt("explaining", given -> problem.explain(data, own, given)));
    Node details = explanation.map(Explanation::details).orElse(Node.object().build());
    Optional<Node> solution =
        best.map(
            own -> Node.object().putAll(problem.writeSolution(data, own)).putAll(details).build());
    Node.Builder document =
        Node.object()
            .put("format", Result.FORMAT)
            .put("instance", instance.name())
            .put("problem", problem.name())
            .put("description", problem.describe(data))
            .put("readAs", instance.readAs().map(Node::of))
            .put("size", problem.size(data).stream().mapToObj(size -> Node.of(size)).findFirst())
            .put("sense", sense)
            .put("status", standing.status(sense));
    return putValue(document, sense, standing.value())
        .put("bound", orNull(standing.bound().map(ProvenBound::bound).map(Node::of)))
        .put("evidence", orNull(evidence.map(Words::label).map(Node::of)))
        .put("method", standing.method())
        .put("stop", standing.status(sense) == Status.OPTIMAL ? Stop.PROVEN : stop)
        .put("seconds", seconds(0))
        .put("solution", orNull(solution))
        .put(
            "certificate",
            standing.bound().flatMap(ProvenBound::certificate).or(standing::infeasibility))
        .put("facts", problem.writeFacts(data))
        .put("tables", explanation.map(explained -> Node.array(explained.tables(), Table::write)))
        .put("hash", instance.hash())
        .put("parameters", instance.parameters())
        .put("seed", context.settings().seed())
        .put("settings", settings())
        .put("versions", Versions.all());
  }

  /** Lets the problem swap the solution for one that its options prefer, which is valued anew. */
  private Standing<S> polished(Standing<S> found, Context given) {
    S best = found.solution().orElseThrow();
    S preferred = problem.polish(data, best, context);
    if (preferred.equals(best)) {
      return found;
    }
    Search<I, S> check = new Search<>(problem, data, given);
    check.offer(preferred);
    found.bound().ifPresent(check::prove);
    Sense sense = check.sense();
    if (sense.prefers(sense.worst(found.value().orElseThrow()), check.value().orElseThrow())) {
      throw new IllegalStateException("polishing made the solution worse");
    }
    return new Standing<>(
        check.best(),
        check.standing().value(),
        found.bound(),
        found.infeasibility(),
        found.method());
  }

  /** Runs a step that a result can do without. */
  private <T> Optional<T> attempt(String activity, Function<Context, T> step) {
    // Overtime does not hear of Ctrl-C, so it is only the second resort.
    Optional<T> inTime =
        context.budget().isSpent()
            ? Optional.empty()
            : attempt(activity, step, context.budget().share(1));
    return inTime.isEmpty() && context.budget().isSpent()
        ? attempt(activity, step, Budget.ofSeconds(Supervisor.GRACE_SECONDS))
        : inTime;
  }

  private <T> Optional<T> attempt(String activity, Function<Context, T> step, Budget budget) {
    try {
      return Optional.of(
          supervisor.await(activity, context.budget(), () -> step.apply(context.with(budget))));
    } catch (Stopped stopped) {
      budget.end(stopped.reason());
      return Optional.empty();
    }
  }

  private Node settings() {
    Settings settings = context.settings();
    return Node.object()
        .put("timeLimit", seconds(Math.min(settings.timeLimit(), 1e9)))
        .put("gap", settings.gap())
        .put("threads", settings.threads())
        .put("method", settings.method())
        .put("solver", settings.solver().map(Node::of))
        .put("options", settings.options())
        .build();
  }
}
