package org.matchproof.study.verify;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.text.Words;

/**
 * What all checks of one result share.
 *
 * @param data the instance, prepared with the result's facts
 * @param hasProof whether a proof of the result's bound has been accepted
 */
record Recheck<I, S>(
    Problem<I, S> problem,
    I data,
    Result result,
    boolean hasProof,
    Values<I, S> values,
    Budget budget,
    Ledger ledger) {
  private static final double LEAST_RERUN_SECONDS = 5;
  private static final double MOST_RERUN_SECONDS = 60;

  /** Returns the context in which to repeat a step that is said to have taken so many seconds. */
  Context again(double seconds) {
    double patience = Math.min(MOST_RERUN_SECONDS, LEAST_RERUN_SECONDS + 10 * Math.max(0, seconds));
    return context().with(budget.atMost(patience));
  }

  /** The run's seed and options, on one thread. */
  Context context() {
    Node document = result.toJson();
    long seed = document.find("seed").map(saved -> saved.rational().floor().longValue()).orElse(0L);
    Settings settings = Settings.defaults().withThreads(1).withSeed(seed);
    Node options =
        document
            .find("settings")
            .flatMap(saved -> saved.find("options"))
            .orElse(settings.options());
    for (String key : options.keys()) {
      settings = settings.withOption(key, options.get(key).text());
    }
    return new Context(settings, budget);
  }

  /** Refutes an entry under the name of a tool that does not take this instance. */
  void checkApplies(Tool<I> tool) {
    Optional<String> obstacle = tool.obstacle(data);
    Refuted.unless(
        obstacle.isEmpty(), "it does not apply to this instance: " + obstacle.orElse(""));
  }

  /** Finds one of the problem's tools by exactly its name. */
  static <T extends Tool<?>> T named(String kind, String name, List<T> tools) {
    return tools.stream()
        .filter(tool -> tool.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new Refuted("there is no " + kind + " of this name"));
  }

  /** Quotes a name unless it is a plain word, so that none can pass for a claim. */
  static String mention(String name) {
    return name.matches("[\\w.-]{1,40}") ? name : Words.quote(name);
  }

  /** Lists the keys of an object that this release does not know, and so does not read. */
  static void listUnknown(String subject, Node object, Set<String> known, Ledger ledger) {
    object.keys().stream()
        .filter(key -> !known.contains(key))
        .forEach(key -> ledger.aside(subject + " has the unknown key " + Words.quote(key)));
  }
}
