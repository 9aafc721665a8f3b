package org.matchproof.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Entry;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.Table;
import org.matchproof.core.Verdict;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.core.solving.Search;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.text.Words;
import org.matchproof.study.process.Failed;
import org.matchproof.study.run.Supervisor;
import org.matchproof.study.verify.Ratios;

/**
 * Runs algorithms and bounds, each in its share of the time, and hands what they find to a search.
 */
final class Comparison<I, S> {
  /** One entry may use up to this part of the time that is left, since most need almost none. */
  private static final int SMALLEST_SHARE = 3;

  private final Search<I, S> search;
  private final Supervisor supervisor;
  private final Context context;
  private final List<Node> algorithms = new ArrayList<>();
  private final List<Node> bounds = new ArrayList<>();
  private int waiting;

  Comparison(
      Search<I, S> search,
      Supervisor supervisor,
      Context context,
      List<Algorithm<I, S>> entrants,
      List<Bound<I>> named) {
    this.search = search;
    this.supervisor = supervisor;
    this.context = context;
    this.waiting = entrants.size() + named.size();
    entrants.forEach(entrant -> algorithms.add(measure(entrant)));
    named.forEach(bound -> bounds.add(measure(bound)));
  }

  /** The entries, whose ratios and verdicts await {@link #judge}. */
  List<Node> algorithms() {
    return algorithms;
  }

  List<Node> bounds() {
    return bounds;
  }

  /** Returns the result with every entry's ratio and verdict filled in. */
  static Result judge(Result result) {
    Node.Builder judged = Node.object().putAll(result.toJson());
    if (!result.algorithms().isEmpty()) {
      judged.put("algorithms", Node.array(result.algorithms(), entry -> judge(result, entry)));
    }
    if (!result.bounds().isEmpty()) {
      judged.put(
          "bounds",
          Node.array(
              result.bounds(), entry -> withRatio(entry.toJson(), Ratios.of(result, entry))));
    }
    return Result.of(judged.build());
  }

  private static Node judge(Result result, Entry entry) {
    return withRatio(entry.toJson(), Ratios.of(result, entry))
        .with("verdict", Node.of(Words.label(Ratios.verdict(result, entry))));
  }

  private static Node withRatio(Node entry, Optional<Interval> ratio) {
    return entry.with("ratio", ratio.map(Node::of).orElse(Node.NULL));
  }

  private Node measure(Algorithm<I, S> algorithm) {
    boolean isUsers = algorithm instanceof UsersAlgorithm;
    Node blank =
        Node.object()
            .put("name", algorithm.name())
            .put("value", Node.NULL)
            .put("solution", Node.NULL)
            .put("ratio", Node.NULL)
            .put("verdict", Verdict.SKIPPED)
            .put("user", isUsers ? Optional.of(Node.of(true)) : Optional.empty())
            .build();
    return inItsShare(
        algorithm, blank, share -> run(algorithm, Node.object().putAll(blank), share).build());
  }

  private Node.Builder run(Algorithm<I, S> algorithm, Node.Builder entry, Context share) {
    Definition<I, S> problem = search.problem();
    I instance = search.instance();
    List<Table> tables = new ArrayList<>();
    try {
      S solution = algorithm.run(instance, share, tables::add);
      entry.put("solution", problem.writeSolution(instance, solution));
      Interval value = problem.evaluate(instance, solution, share.budget());
      search.offerValued(solution, value);
      ResultDraft.putValue(entry, search.sense(), Optional.of(value));
    } catch (Refuted | Failed fault) {
      Verdict verdict = fault instanceof Refuted ? Verdict.INFEASIBLE : Verdict.FAILED;
      return entry.put("verdict", verdict).put("reason", String.valueOf(fault.getMessage()));
    }
    entry
        .put("verdict", Verdict.NONE)
        .put("guarantee", algorithm.guarantee(instance, share).map(Comparison::write));
    return tables.isEmpty() ? entry : entry.put("tables", Node.array(tables, Table::write));
  }

  private Node measure(Bound<I> bound) {
    Node blank =
        Node.object()
            .put("name", bound.name())
            .put("value", Node.NULL)
            .put("ratio", Node.NULL)
            .build();
    return inItsShare(
        bound,
        blank,
        share -> {
          ProvenBound proof = bound.prove(search.problem(), search.instance(), share);
          search.prove(proof);
          return Node.object()
              .putAll(blank)
              .put("value", proof.bound())
              .put("evidence", proof.evidence())
              .put("certificate", proof.certificate())
              .build();
        });
  }

  /** Returns the entry that the work makes, or the blank one with the reason for skipping it. */
  private Node inItsShare(Tool<I> tool, Node blank, Function<Context, Node> work) {
    Budget share = context.budget().share(1.0 / Math.min(waiting--, SMALLEST_SHARE));
    Optional<String> obstacle =
        search
            .standing()
            .infeasibility()
            .map(proof -> "the instance has no solution")
            .or(() -> tool.obstacle(search.instance()));
    if (obstacle.isPresent()) {
      return blank.with("reason", Node.of(obstacle.get()));
    }
    Node entry;
    try {
      share.check();
      entry = supervisor.await(tool.name(), share, () -> work.apply(context.with(share)));
    } catch (Stopped stopped) {
      String reason =
          stopped.reason() == Stop.TIME_LIMIT
              ? "did not finish in its share of the time"
              : String.valueOf(stopped.getMessage());
      entry = blank.with("reason", Node.of(reason));
    }
    return entry.with("seconds", ResultDraft.seconds(share.secondsUsed()));
  }

  private static Node write(Guarantee guarantee) {
    return Node.object()
        .put("statement", guarantee.statement())
        .put("factor", guarantee.factor())
        .put("offset", guarantee.offset())
        .build();
  }
}
