package org.matchproof.study;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.matchproof.core.Evidence;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Status;
import org.matchproof.core.checking.SilentAudit;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;

/**
 * An earlier result for the same instance, from which a run starts. Its solution is valued again
 * and its certificate is checked again.
 *
 * @param keeps tells by their names which of its entries carry over
 */
record Precedent(Result result, Predicate<String> keeps) {

  /** Whether it leaves nothing to solve. For a proof, whatever a search found is found again. */
  boolean settles(Settings settings) {
    return (result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE)
        && (!settings.proving()
            || (result.certificate().isPresent() && result.toJson().find("facts").isEmpty()));
  }

  /** Returns the instance as a result's run had prepared it. */
  static <I> I prepared(Instance<I, ?> instance, Result result) {
    return instance
        .problem()
        .auditFacts(instance.data(), result.toJson().find("facts"), new SilentAudit());
  }

  <I, S> void seed(Problem<I, S> problem, Search<I, S> search) {
    Method<I, S> recall = new Recall<>(problem, result, settles(search.settings()));
    if (settles(search.settings())) {
      search.run(recall);
    } else {
      recall.solve(search);
    }
  }

  boolean has(String name) {
    return Stream.of("algorithms", "bounds")
        .flatMap(this::kept)
        .anyMatch(entry -> entry.get("name").text().equals(name));
  }

  /** Returns the entries under a key that carry over. */
  Stream<Node> kept(String key) {
    return result.toJson().find(key).stream()
        .flatMap(entries -> entries.items().stream())
        .filter(entry -> keeps.test(entry.get("name").text()));
  }

  /** Stands for the method that did the work, which so keeps its credit. */
  private record Recall<I, S>(Problem<I, S> problem, Result result, boolean settles)
      implements Method<I, S> {
    @Override
    public String name() {
      return result.method();
    }

    @Override
    public String summary() {
      return "an earlier run";
    }

    @Override
    public void solve(Search<I, S> search) {
      if (result.status() == Status.INFEASIBLE) {
        search.proveInfeasible(result.certificate().orElseThrow());
        return;
      }
      if (result.solution().isPresent()) {
        Interval value =
            search.offer(problem.readSolution(search.instance(), result.solution().get()));
        Refuted.unless(
            value.meets(result.valueRange().orElseThrow()),
            "the saved value is not its solution's");
      }
      // Facts that were found anew may define other values, of which the old bound says nothing.
      if (settles
          || problem
              .writeFacts(search.instance())
              .map(Node::toString)
              .equals(result.toJson().find("facts").map(Node::toString))) {
        result.bound().ifPresent(bound -> recall(bound, search));
      }
    }

    private void recall(Rational bound, Search<I, S> search) {
      if (result.certificate().isPresent()) {
        search.prove(result.certificate().get());
      } else {
        search.prove(bound, result.evidence().orElseThrow().weaker(Evidence.EXACT_SEARCH));
      }
    }
  }
}
