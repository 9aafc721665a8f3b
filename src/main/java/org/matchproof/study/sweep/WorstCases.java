package org.matchproof.study.sweep;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.matchproof.core.BoundEntry;
import org.matchproof.core.Entry;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Verdict;
import org.matchproof.core.text.Words;
import org.matchproof.study.Instance;

/**
 * The lines of streams that deserve a file of their own: for each algorithm and bound the one with
 * the worst ratio, and the first on which it is violated, infeasible or failed.
 */
final class WorstCases {
  private record Case(Rational distance, Result result, Supplier<Instance<?, ?>> instance) {}

  /** Among equals the summary names the first by name. */
  private static final Comparator<Case> WORST_FIRST =
      Comparator.comparing(Case::distance).reversed().thenComparing(each -> each.result.instance());

  private static final Set<Verdict> FAULTS =
      Set.of(Verdict.VIOLATED, Verdict.INFEASIBLE, Verdict.FAILED);

  private final Map<String, Case> cases = new LinkedHashMap<>();

  void add(Result result, Supplier<Instance<?, ?>> instance) {
    BiConsumer<String, Interval> rank =
        (name, ratio) ->
            cases.merge(
                result.problem() + "-" + name,
                new Case(distance(ratio), result, instance),
                BinaryOperator.minBy(WORST_FIRST));
    for (Entry entry : result.algorithms()) {
      entry.ratio().ifPresent(ratio -> rank.accept(entry.name(), ratio));
      if (FAULTS.contains(entry.verdict())) {
        cases.putIfAbsent(
            result.problem() + "-" + entry.name() + "-" + Words.label(entry.verdict()),
            new Case(Rational.ZERO, result, instance));
      }
    }
    for (BoundEntry entry : result.bounds()) {
      entry.ratio().ifPresent(ratio -> rank.accept("bound-" + entry.name(), ratio));
    }
  }

  private static Rational distance(Interval ratio) {
    return Rational.ONE.subtract(ratio.low()).max(ratio.high().subtract(Rational.ONE));
  }

  void save(SweepFolder folder) {
    cases.forEach((name, each) -> folder.saveWorst(name, each.instance.get(), each.result));
  }
}
