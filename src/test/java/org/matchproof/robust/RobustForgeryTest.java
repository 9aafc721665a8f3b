package org.matchproof.robust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.Graph;
import org.matchproof.graph.NamedGraph;
import org.matchproof.study.Instance;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Json;
import org.matchproof.testing.Planted;
import org.matchproof.testing.Proofs;

/** Each premise of each lemma is broken by hand, and each search is given a fault. */
class RobustForgeryTest {
  private static final Robust ROBUST = new Robust();

  /** Returns K4, in which the edges 0 and 1, 2 and 3, and 4 and 5 are the perfect matchings. */
  private static Instance<RobustInstance, RobustSolution> square(String variant) {
    NamedGraph network = NamedGraph.numbered(Graph.of(4, 0, 1, 2, 3, 0, 2, 1, 3, 0, 3, 1, 2));
    List<Interval> ranges = Collections.nCopies(6, Interval.between(Rational.ONE, Rational.of(4)));
    Uncertainty costs =
        variant.endsWith("scenarios")
            ? new Uncertainty.Discrete(List.of(each(1), each(4)))
            : variant.endsWith("intervals")
                ? new Uncertainty.Intervals(ranges)
                : new Uncertainty.Budgeted(ranges, 1);
    RobustInstance data =
        variant.startsWith("regret")
            ? RobustInstance.regret(network, costs)
            : variant.startsWith("min-max")
                ? RobustInstance.minMax(network, costs)
                : RobustInstance.twoStage(network, each(2), costs);
    return Instance.of(ROBUST, variant.endsWith("profits") ? data.withProfits() : data);
  }

  private static List<Rational> each(int cost) {
    return Collections.nCopies(6, Rational.of(cost));
  }

  private static void assertRefuted(
      String variant, int bound, String claim, String steps, String reason) {
    var instance = square(variant);
    List<Node> lines = new ArrayList<>();
    lines.add(
        Json.of("{'proof': 1, 'problem': 'robust', 'parameters': {}, 'bound': " + bound + "}")
            .with("hash", Node.of(instance.hash())));
    lines.add(Json.of(claim));
    for (String step : steps.split("; ", -1)) {
      String[] parts = step.split(" ", 2);
      lines.add(Json.of(parts[1]).with("step", Node.of(parts[0])));
    }
    lines.add(Json.of("{'claim': 'end'}"));
    assertThat(Proofs.refutation(instance, lines).orElse("accepted")).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "two-stage, profits | 0 | tree {}; leaf {'rows': [], 'multipliers': [], 'shift': 0} | leave room",
        "two-stage | 5 | tree {}; lemma {'witness': {'deviating': [], 'dual': {'prices': [0, 0, 0, 0], 'oddSets': []}}} | leaves room",
        "two-stage | 5 | tree {}; lemma {'witness': {'deviating': [], 'dual': {'prices': [-2, -2, -2, -2], 'oddSets': []}}} | do not cover",
        "two-stage | 5 | tree {}; lemma {'witness': {'deviatingExcept': [], 'dual': {'prices': [-1, -1, -1, -1], 'oddSets': []}}} | more edges deviate",
        "min-max | 9 | tree {} | and no tree",
        "min-max | 9 | sweep {} | a sweep bounds only",
        "min-max | 9 | matchings {'matchings': [[0, 1]], 'dual': {'prices': [0, 0, 0, 0], 'oddSets': []}} | another perfect matching",
        "min-max | 9 | matchings {'matchings': [[0, 1], [2, 3]]} | another perfect matching",
        "min-max | 9 | matchings {'matchings': [[0]]} | not a perfect matching",
        "regret | 9 | exhaustion {} | too many solutions",
        "regret | 9 | tree {'cap': -1} | the cap is outside",
        "regret | 9 | tree {'cap': 3, 'rival': [0], 'swaps': []} | not a perfect matching",
        "regret | 9 | tree {'cap': 3, 'rival': [0, 1], 'swaps': [[2, 4]]} | does not cover the ends",
        "regret | 9 | tree {'cap': 3, 'rival': [0, 1], 'swaps': [[0, 0]]} | swapped twice",
        "regret | 9 | tree {'cap': 3, 'rival': [0, 1], 'swaps': [[2, 3], [4, 5]]} | swapped twice",
        "regret | 9 | tree {'cap': 3, 'rival': [0, 1], 'swaps': []}; row {'number': 4, 'witness': {'rival': [0, 1], 'swaps': [], 'stars': [0, 1]}} | more stars",
        "regret | 9 | tree {'cap': 3, 'rival': [0, 1], 'swaps': []}; row {'number': 4, 'witness': {'level': 0}}; leaf {'rows': [4], 'multipliers': [1], 'shift': 0} | all levels",
        "regret, intervals | 9 | tree {'cap': 3, 'rival': [0, 1], 'swaps': []}; row {'number': 4, 'witness': {'level': 0}} | only a budget has levels",
        "regret, scenarios | 9 | tree {'cap': 3, 'rivals': [[0, 1], [2]]} | not a perfect matching",
        "regret, scenarios | 9 | tree {'cap': 3, 'rivals': [[0, 1]]} | rivals",
        "min-max, scenarios | 9 | tree {'cap': 3, 'rivals': []}; leaf {'rows': [], 'multipliers': [], 'shift': 0} | leave room",
        "two-stage, scenarios | 9 | tree {'cap': 3}; row {'number': 14, 'witness': {'oddSet': [0], 'scenario': 2}} | scenario",
        "two-stage, scenarios | 9 | sweep {} | a sweep bounds only",
        "regret | 9 | sweep {}; edge {'edge': 0} | the whole graph",
        "regret | 9 | sweep {}; edge {'edge': 0}; edge {'edge': 0} | in a piece already",
        "regret | 9 | sweep {}; gap {'u': 1, 'v': 1} | two terminals",
        "regret | 9 | sweep {}; edge {'edge': 0}; edge {'edge': 1}; join {'left': 0, 'right': 1} | share no terminal",
        "regret | 9 | sweep {}; edge {'edge': 0}; join {'left': 0, 'right': 0} | not open",
        "regret | 9 | sweep {}; edge {'edge': 0}; edge {'edge': 2}; join {'left': 0, 'right': 1}; cover {'by': [0, 1, 2, 3]}; edge {'edge': 4}; join {'left': 2, 'right': 3} | ends inside another",
        "regret | 9 | sweep {}; edge {'edge': 0}; edge {'edge': 2}; join {'left': 0, 'right': 1}; cover {'by': [0, 1, 1, 3]} | not covered",
        "two-stage | 9 | sweep {}; edge {'edge': 0}; edge {'edge': 2}; join {'left': 0, 'right': 1}; cover {'by': [1, 1, 2, 3]} | not covered",
        "regret | 9 | sweep {}; edge {'edge': 0}; edge {'edge': 2}; join {'left': 0, 'right': 1}; cover {'by': [0, 0, 2, 3]} | do not fit",
        "regret | 9 | sweep {}; edge {'edge': 0}; edge {'edge': 2}; join {'left': 0, 'right': 1}; cover {'by': [0, 1]} | expected the step"
      })
  void aForgedBoundIsRefuted(String variant, int bound, String steps, String reason) {
    assertRefuted(variant, bound, "{'claim': 'bound'}", steps, reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "regret | [[0, 1], [2, 3]] | [3, 3] | scenario {'deviating': []} | attains only",
        "regret | [[0, 1], [2, 3]] | [6, 6] | scenario {'deviating': [[0, 1], [2, 3]]} | more edges deviate",
        "regret | [[0, 1]] | [0, 9] | scenario {'deviating': []} | is not matched",
        "regret | [[0, 1], [2, 3]] | [0, 2] | scenario {'deviating': []}; threshold {'threshold': -9, 'dual': {'prices': [0, 0, 0, 0], 'oddSets': []}} | threshold",
        "regret | [[0, 1], [2, 3]] | [0, 2] | scenario {'deviating': []}; threshold {'threshold': 3, 'dual': {'prices': [-1, -1, -1, -1], 'oddSets': []}} | do not cover",
        "regret | [[0, 1], [2, 3]] | [0, 2] | scenario {'deviating': []}; threshold {'threshold': 3, 'dual': {'prices': [0, 0, 0, 0], 'oddSets': []}} | leaves room",
        "two-stage | [] | [0, 1] | scenario {'deviating': []}; deviate {'edge': 0}; deviate {'edge': 0} | decided already",
        "two-stage | [] | [0, 1] | scenario {'deviating': []}; completion {'edges': [0]} | not a perfect matching",
        "two-stage | [] | [0, 4] | scenario {'deviating': []}; completion {'edges': [0, 1]} | leaves room",
        "two-stage | [] | [0, 2] | scenario {'deviating': []}; deviate {'edge': 0}; completion {'edges': [2, 3]} | expected the step",
        "two-stage | [[0, 1]] | [0, 3] | scenario {'deviating': []}; sweep {}; edge {'edge': 0} | belongs in none",
        "two-stage | [[0, 1]] | [0, 3] | scenario {'deviating': []}; sweep {}; edge {'edge': 1} | leaves room"
      })
  void aForgedValueIsRefuted(
      String variant, String matching, String value, String steps, String reason) {
    assertRefuted(
        variant,
        0,
        "{'claim': 'value', 'solution': {'matching': " + matching + "}, 'value': " + value + "}",
        steps,
        reason);
  }

  @ParameterizedTest
  @CsvSource({
    "polynomial",
    "tree-cycle",
    "series-parallel",
    "enumerate",
    "stage-search",
    "branch-and-cut"
  })
  void aTrueProofFailsForANeighbourWithABetterOptimum(String method) {
    int better = 0;
    for (int seed = 0; better < 6; seed++) {
      Random random = new Random(104_729L * seed);
      var instance = Instance.of(ROBUST, RobustProofsTest.suiting(method, random));
      List<Node> lines = Proofs.of(instance, RobustProofsTest.proving(method));
      List<Node> edges = instance.toJson().get("edges").items();
      Instance<?, ?> neighbour =
          Instance.parse(
              instance
                  .toJson()
                  .with(
                      "edges",
                      Node.array(
                          Proofs.changing(
                              edges,
                              random.nextInt(edges.size()),
                              edge -> improved(edge, instance.data())))));
      Rational optimum = new PlainRobust((RobustInstance) neighbour.data()).optimum().orElseThrow();
      if (instance.data().sense().prefers(optimum, lines.get(0).get("bound").rational())) {
        assertThat(
                Proofs.refutation(
                    neighbour, Proofs.claiming(lines, "hash", Node.of(neighbour.hash()))))
            .as("%s", neighbour.toJson())
            .isPresent();
        better++;
      }
    }
  }

  @Test
  void aPinnedIncumbentShowsAnEndgameThatIsOneStepTooTight() {
    Planted.Task<List<String>> optima =
        () ->
            IntStream.range(0, 5)
                .mapToObj(
                    seed -> {
                      var instance =
                          Instance.of(
                              ROBUST,
                              RobustProofsTest.generated("complete", 12, seed, "{'scenarios': 6}"));
                      Rational optimum =
                          Proofs.of(instance, RobustProofsTest.proving("branch-and-cut"))
                              .get(0)
                              .get("bound")
                              .rational();
                      return Proofs.pinned(
                              instance, Agreement.ONE_THREAD, Proofs.shortOf(instance, optimum))
                          .value()
                          .orElseThrow()
                          .subtract(optimum)
                          .toString();
                    })
                .toList();
    assertThat(
            Planted.fault(
                    "robust/exact/branchandcut/Endgame",
                    "coarse(cutoff",
                    "coarse(cutoff.subtract(BigInteger.ONE)")
                .call(optima))
        .contains("1");
  }

  /** Returns an edge whose later costs are all one step better. */
  private static Node improved(Node edge, RobustInstance instance) {
    UnaryOperator<Node> step =
        cost -> Node.of(cost.rational().subtract(instance.costs().original(Rational.ONE)));
    return instance.isDiscrete()
        ? edge.with("costs", Node.array(edge.get("costs").map(step)))
        : edge.with("low", step.apply(edge.get("low"))).with("high", step.apply(edge.get("high")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "branch-and-cut | search/linear/LinearBound | Estimates.ceil(safe.value(), bits) | Estimates.ceil(safe.value(), bits).add(BigInteger.ONE)",
        "stage-search | robust/exact/stagesearch/Foresight | cutoff.add(BigInteger.ONE)); | cutoff); if (box.free().isEmpty()) { return bound(box, List.of(), target.add(Rational.ONE)); }",
        "series-parallel | robust/exact/seriesparallel/LabelSweep | labels.covers(kept.get(i).choice().label(), label) | (labels.covers(kept.get(i).choice().label(), label) ^ kept.size() == 2)",
        "tree-cycle | robust/exact/TreeOrCycle | shared.set(edge, Rational.ONE) | shared.set(edge, Rational.ONE.negate())",
        "enumerate | robust/exact/Enumerate | offers::offer | solution -> {}"
      })
  void aSearchWithAFaultCannotProveItsWrongOptimum(
      String method, String file, String sound, String faulty) {
    Planted.fault(file, sound, faulty)
        .run(
            () -> {
              int wrong = 0;
              for (int seed = 0; seed < 200 && wrong < 3; seed++) {
                RobustInstance data = RobustProofsTest.suiting(method, new Random(7919L * seed));
                var instance = Instance.of(ROBUST, data);
                Rational optimum = new PlainRobust(data).optimum().orElseThrow();
                Search<RobustInstance, RobustSolution> search;
                List<Node> lines;
                try {
                  search =
                      Proofs.pinned(
                          instance,
                          RobustProofsTest.proving(method),
                          Proofs.shortOf(instance, optimum));
                  lines = Proofs.of(instance, search);
                } catch (IllegalStateException | NoSuchElementException noticed) {
                  continue; // The search has tripped over its own fault.
                }
                if (data.sense().prefers(optimum, search.bound().orElseThrow())) {
                  assertThat(Proofs.refutation(instance, lines))
                      .as("%s", instance.toJson())
                      .isPresent();
                  wrong++;
                }
              }
              assertThat(wrong).isEqualTo(3);
            });
  }
}
