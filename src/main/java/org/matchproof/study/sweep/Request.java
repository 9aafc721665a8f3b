package org.matchproof.study.sweep;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.matchproof.core.BoundEntry;
import org.matchproof.core.Entry;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.text.Words;
import org.matchproof.study.Heuristic;
import org.matchproof.study.Instance;
import org.matchproof.study.Problems;
import org.matchproof.study.Study;

/** What a sweep wants for each instance, and so which parts of a saved result still serve. */
record Request(
    Settings settings,
    List<String> algorithms,
    List<String> bounds,
    List<Heuristic> heuristics,
    boolean redo,
    boolean proofs) {
  private static final String KEY = "sweep";
  private static final String RECIPES = "recipes";
  private static final String SOLVE_SECONDS = "solveSeconds";

  Study<?, ?> study(Instance<?, ?> instance) {
    Study<?, ?> study = Study.of(instance).with(settings).only(algorithms, bounds);
    heuristics.forEach(study::heuristic);
    return study;
  }

  /** Rejects a name or an option that this instance's problem does not know. */
  void check(Instance<?, ?> instance) {
    var unused = study(instance).pending();
    Problems.checkParameters(instance.problem(), settings.options(), Scope.RUN);
    if (!settings.method().equals(Settings.AUTO)) {
      Words.choose("method", settings.method(), instance.problem().methods(), Tool::name);
    }
  }

  /** Whether the saved result has every entry, and a search at least as thorough as is asked. */
  boolean isMetBy(Result saved, Instance<?, ?> instance) {
    Node before = saved.toJson().get("settings");
    boolean couldProveMore =
        (saved.stop().isLimit() && hasMoreTime(saved))
            || settings.gap().isBelow(before.get("gap").rational())
            || !settings.method().equals(before.get("method").text());
    return (KnownOptima.isProven(saved) || !couldProveMore)
        && (saved.crossCheck().isPresent() || !settings.crossCheck())
        && study(instance).reusing(saved, current(saved)::contains).pending().isEmpty();
  }

  /** Returns the names of the saved entries that need not be made again. */
  Set<String> current(Result saved) {
    boolean sameOptions = saved.toJson().get("settings").get("options").equals(settings.options());
    Predicate<Optional<Rational>> isFinal = value -> value.isPresent() || !hasMoreTime(saved);
    Set<String> names = new HashSet<>();
    for (Entry entry : saved.algorithms()) {
      if ((entry.isUsers() ? isCurrent(entry, saved) : sameOptions)
          && isFinal.test(entry.value())) {
        names.add(entry.name());
      }
    }
    for (BoundEntry entry : saved.bounds()) {
      if (sameOptions && isFinal.test(entry.value())) {
        names.add(entry.name());
      }
    }
    return names;
  }

  /** Returns the names of the heuristics whose saved entries came from another command. */
  Stream<String> displaced(Result saved) {
    return heuristics.stream()
        .filter(heuristic -> isDisplacing(heuristic, saved))
        .map(Heuristic::name);
  }

  /** Adds to a fresh result what the next sweep must know, and what an earlier one had found. */
  Node annotate(Result result, Optional<Result> own, Optional<Result> start) {
    Node.Builder recipes = Node.object();
    own.flatMap(saved -> note(saved, RECIPES)).ifPresent(recipes::putAll);
    heuristics.forEach(heuristic -> recipes.put(heuristic.name(), heuristic.recipe()));
    Set<String> kept = own.map(this::current).orElse(Set.of());
    double measuring =
        Stream.of("algorithms", "bounds")
            .flatMap(key -> result.toJson().get(key).items().stream())
            .filter(entry -> !kept.contains(entry.get("name").text()))
            .flatMap(entry -> entry.find("seconds").stream())
            .mapToDouble(seconds -> seconds.rational().doubleValue())
            .sum();
    String solving = String.format(Locale.ROOT, "%.4f", Math.max(0, result.seconds() - measuring));
    Node solveSeconds =
        start
            .filter(KnownOptima::isProven)
            .flatMap(proven -> note(proven, SOLVE_SECONDS))
            .orElse(Node.number(solving));
    Optional<Node> crossCheck =
        result
            .toJson()
            .find("crossCheck")
            .or(() -> own.flatMap(saved -> saved.toJson().find("crossCheck")));
    return Node.object()
        .putAll(result.toJson())
        .put("crossCheck", crossCheck)
        .put(
            KEY,
            Node.object().put(SOLVE_SECONDS, solveSeconds).put(RECIPES, recipes.build()).build())
        .build();
  }

  private boolean isCurrent(Entry entry, Result saved) {
    return heuristics.stream()
        .filter(heuristic -> heuristic.name().equals(entry.name()))
        .allMatch(
            heuristic ->
                !redo
                    && !isDisplacing(heuristic, saved)
                    && (entry.value().isEmpty()
                        || heuristic.guarantee().equals(entry.guarantee().map(Guarantee::factor))));
  }

  private static boolean isDisplacing(Heuristic heuristic, Result saved) {
    return note(saved, RECIPES)
        .flatMap(recipes -> recipes.find(heuristic.name()))
        .filter(recipe -> !recipe.text().equals(heuristic.recipe()))
        .isPresent();
  }

  /** Results record their time limit to four places. */
  private boolean hasMoreTime(Result saved) {
    return Math.min(settings.timeLimit(), 1e9)
        > saved.toJson().get("settings").get("timeLimit").rational().doubleValue() + 1e-4;
  }

  private static Optional<Node> note(Result saved, String key) {
    return saved.toJson().find(KEY).flatMap(notes -> notes.find(key));
  }
}
