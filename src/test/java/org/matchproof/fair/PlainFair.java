package org.matchproof.fair;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;

/** The definitions by plain enumeration, sharing no code with the product. */
final class PlainFair {
  private final FairInstance instance;
  private final Graph graph;
  private final int agents;
  private final List<Map<Integer, Rational>> utilities;

  PlainFair(FairInstance instance) {
    this.instance = instance;
    this.graph = instance.network().graph();
    this.agents = instance.agents().size();
    this.utilities = Stream.<Map<Integer, Rational>>generate(HashMap::new).limit(agents).toList();
  }

  Rational optimum() {
    return best(objective());
  }

  /** Counts the allocations of the optimal value. */
  long optima() {
    Function<int[], Rational> objective = objective();
    Rational optimum = best(objective);
    long[] count = {0};
    best(sets -> Rational.of(objective.apply(sets).equals(optimum) ? ++count[0] : 0));
    return count[0];
  }

  private Function<int[], Rational> objective() {
    return switch (instance.goal()) {
      case MAX_MIN -> sets -> least(agent -> Optional.of(utility(agent, sets[agent])));
      case MMS -> {
        List<Rational> shares = IntStream.range(0, agents).mapToObj(this::share).toList();
        yield sets ->
            least(
                agent ->
                    Optional.of(shares.get(agent))
                        .filter(share -> share.signum() > 0)
                        .map(utility(agent, sets[agent])::divide));
      }
      case EF1 ->
          sets ->
              isEf1(sets)
                  ? Rational.sum(
                      IntStream.range(0, agents)
                          .mapToObj(agent -> utility(agent, sets[agent]))
                          .toList())
                  : Rational.ONE.negate();
    };
  }

  Rational share(int agent) {
    return best(sets -> least(part -> Optional.of(utility(agent, sets[part]))));
  }

  boolean isCompleteAndEf1(Allocation allocation) {
    List<Integer> given = allocation.bundles().stream().flatMap(List::stream).sorted().toList();
    return given.equals(IntStream.range(0, instance.goods().size()).boxed().toList())
        && isEf1(
            allocation.bundles().stream()
                .mapToInt(bundle -> bundle.stream().mapToInt(this::vertices).sum())
                .toArray());
  }

  private int vertices(int good) {
    return instance.isAdditive() ? 3 << (2 * good) : 1 << good;
  }

  private boolean isEf1(int[] sets) {
    return IntStream.range(0, agents)
        .allMatch(
            agent ->
                Arrays.stream(sets)
                    .allMatch(
                        set ->
                            IntStream.rangeClosed(0, graph.vertexCount())
                                .anyMatch(
                                    v ->
                                        utility(agent, set & ~(1 << v))
                                            .isAtMost(utility(agent, sets[agent])))));
  }

  private Rational least(IntFunction<Optional<Rational>> term) {
    return IntStream.range(0, agents)
        .mapToObj(term)
        .flatMap(Optional::stream)
        .reduce(Rational::min)
        .orElse(Rational.ONE);
  }

  private Rational best(Function<int[], Rational> value) {
    return best(value, new int[agents], 0);
  }

  private Rational best(Function<int[], Rational> value, int[] sets, int good) {
    if (good == instance.goods().size()) {
      return value.apply(sets);
    }
    Rational best = Rational.ZERO;
    for (int agent = 0; agent < agents; agent++) {
      sets[agent] += vertices(good);
      best = best.max(best(value, sets, good + 1));
      sets[agent] -= vertices(good);
    }
    return best;
  }

  private Rational utility(int agent, int set) {
    Rational best = utilities.get(agent).get(set);
    if (best == null) {
      best = Rational.ZERO;
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        int ends = (1 << graph.u(edge)) | (1 << graph.v(edge));
        if (!graph.isLoop(edge) && (set & ends) == ends) {
          best = best.max(instance.weights(agent).get(edge).add(utility(agent, set ^ ends)));
        }
      }
      utilities.get(agent).put(set, best);
    }
    return best;
  }
}
