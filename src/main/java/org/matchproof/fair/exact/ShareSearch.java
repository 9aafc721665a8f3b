package org.matchproof.fair.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Evidence;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.core.solving.Standing;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.solving.Workers;
import org.matchproof.core.text.Words;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairFormat;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Share;
import org.matchproof.fair.Valuations;

/**
 * Finds the maximin shares, each as a {@code max-min} instance of its own, by the method that the
 * settings name.
 */
public final class ShareSearch {
  private ShareSearch() {}

  /** Returns every agent's share. One that is not settled within the budget is an interval. */
  public static List<Share> all(
      Problem<FairInstance, Allocation> problem, FairInstance instance, Context context) {
    Valuations valuations = instance.valuations();
    int[] distinct =
        IntStream.range(0, valuations.agentCount())
            .filter(agent -> valuations.firstTwin(agent) == agent)
            .toArray();
    int threads = Math.min(distinct.length, context.settings().threads());
    Settings settings =
        context
            .settings()
            .withGap(Rational.ZERO)
            .withThreads(context.settings().threads() / threads);
    // The first witnesses are needed whatever the time, so they all come before any search.
    List<Search<FairInstance, Allocation>> searches =
        Arrays.stream(distinct)
            .mapToObj(
                agent ->
                    started(
                        problem,
                        instance.shareProblem(agent),
                        new Context(settings, context.budget())))
            .toList();
    Share[] shares = new Share[distinct.length];
    Workers.forEach(
        distinct.length,
        threads,
        i -> {
          Search<FairInstance, Allocation> search = searches.get(i);
          int turnsLeft = (distinct.length - i + threads - 1) / threads;
          shares[i] = find(problem, search.within(search.budget().share(1.0 / turnsLeft)));
        });
    return IntStream.range(0, valuations.agentCount())
        .mapToObj(agent -> shares[Arrays.binarySearch(distinct, valuations.firstTwin(agent))])
        .toList();
  }

  /** Returns the shares as a result saves them. */
  public static Node write(FairInstance instance) {
    return Node.object()
        .put(
            "shares",
            FairFormat.byAgent(
                instance,
                agent -> {
                  Share share = instance.shares().get(agent);
                  return Node.object()
                      .put("value", share.low())
                      .put("bound", share.high())
                      .put("evidence", share.ceiling().evidence())
                      .put("stop", share.stop())
                      .put(
                          "partition",
                          Node.array(
                              share.witness().bundles(),
                              part -> FairFormat.writeBundle(instance, part)))
                      .put("certificate", share.ceiling().certificate())
                      .build();
                }))
        .build();
  }

  /** Returns the proofs of the shares' upper ends, one for all agents with the same weights. */
  public static Derivation derive(FairInstance instance) {
    return lines ->
        IntStream.range(0, instance.agents().size())
            .filter(agent -> instance.valuations().firstTwin(agent) == agent)
            .forEach(
                agent ->
                    instance.shares().get(agent).ceiling().derivation().orElseThrow().write(lines));
  }

  private static Search<FairInstance, Allocation> started(
      Problem<FairInstance, Allocation> problem, FairInstance instance, Context context) {
    Search<FairInstance, Allocation> search = new Search<>(problem, instance, context);
    problem.start(search.within(Budget.unlimited()));
    return search;
  }

  private static Share find(
      Problem<FairInstance, Allocation> problem, Search<FairInstance, Allocation> search) {
    String method = search.settings().method();
    boolean crossCheck = search.settings().crossCheck();
    Context context = search.context().with(Budget.ofSeconds(search.budget().secondsLeft()));
    Search<FairInstance, Allocation> first =
        crossCheck ? search.within(search.budget().share(0.5)) : search;
    Stop stop =
        run(
            first,
            () -> {
              if (method.equals(Settings.AUTO)) {
                problem.auto(first);
              } else {
                first.run(Words.choose("method", method, problem.methods(), Tool::name));
              }
            });
    if (crossCheck && search.standing().bound().orElseThrow().evidence() != Evidence.CERTIFICATE) {
      crossCheck(problem, search, context);
    }
    Standing<Allocation> found = search.standing();
    return new Share(
        found.solution().orElseThrow(),
        search.value().orElseThrow(),
        found.bound().orElseThrow(),
        search.settlement().orElse(stop));
  }

  /**
   * Solves again by another method. The search refuses a solution or a bound that contradicts its
   * own.
   */
  private static void crossCheck(
      Problem<FairInstance, Allocation> problem,
      Search<FairInstance, Allocation> search,
      Context context) {
    Search<FairInstance, Allocation> again = started(problem, search.instance(), context);
    Method<FairInstance, Allocation> other =
        problem.methods().stream()
            .filter(
                method ->
                    !method.name().equals(search.standing().method())
                        && method.obstacle(search.instance()).isEmpty())
            .findFirst()
            .orElseThrow();
    run(again, () -> again.run(other));
    search.offerValued(again.best().orElseThrow(), again.standing().value().orElseThrow());
    search.prove(again.standing().bound().orElseThrow());
  }

  private static Stop run(Search<FairInstance, Allocation> search, Runnable method) {
    try {
      if (!search.isSettled()) {
        method.run();
      }
      return Stop.PRECISION;
    } catch (Stopped stopped) {
      return stopped.reason();
    }
  }
}
