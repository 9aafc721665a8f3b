package org.matchproof.robust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Stop;
import org.matchproof.graph.Graph;
import org.matchproof.io.JsonReader;
import org.matchproof.robust.check.PurchaseLabels;
import org.matchproof.robust.exact.seriesparallel.LabelSweep;
import org.matchproof.robust.exact.seriesparallel.OrderedLabels;
import org.matchproof.robust.exact.seriesparallel.SeriesParallelTree;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Json;
import org.matchproof.testing.Weights;

/** Sizes at which the searches cut, fix and branch, held to methods that share none of that. */
class LargerInstancesTest {
  private static Settings method(String name) {
    return Agreement.ONE_THREAD.withMethod(name);
  }

  private static Optional<Rational> optimum(Instance<?, ?> instance, String method) {
    Result result = Study.of(instance).with(method(method)).solve();
    assertThat(result.stop()).isEqualTo(Stop.PROVEN);
    return result.value();
  }

  private static RobustInstance dense(
      Graph graph,
      Criterion criterion,
      RobustFormat.Kind uncertainty,
      Weights kind,
      Random random) {
    return RandomInstances.of(graph, criterion, uncertainty, kind, graph.edgeCount(), random);
  }

  @Property(seed = "1", tries = 25)
  void theSearchesAgreeWithEnumerationOnCompleteGraphs(@ForAll long seed) {
    Random random = new Random(seed);
    RobustFormat.Kind uncertainty = List.of(RobustFormat.Kind.values()).get(random.nextInt(3));
    Criterion criterion =
        random.nextBoolean()
            ? Criterion.REGRET
            : uncertainty == RobustFormat.Kind.DISCRETE && random.nextBoolean()
                ? Criterion.MIN_MAX
                : Criterion.TWO_STAGE;
    var instance =
        Instance.of(
            new Robust(),
            dense(
                Graph.complete(10),
                criterion,
                uncertainty,
                random.nextBoolean() ? Weights.SMALL : Weights.pick(random),
                random));
    Agreement.assertSolves(instance, Settings.defaults(), optimum(instance, "enumerate"), false);
  }

  @Property(seed = "2", tries = 25)
  void theSearchesAgreeWithTheLabelPrograms(
      @ForAll long seed, @ForAll boolean regret, @ForAll boolean ladder) {
    var instance =
        Families.generate(
            ladder ? "robust-ladder" : "robust-series-parallel",
            Optional.empty(),
            regret ? 50 : 22,
            seed,
            Json.of(
                "{'criterion': '"
                    + (regret ? "regret" : "two-stage")
                    + "', 'budget': "
                    + (regret && seed % 3 == 0 ? 100 : 1 + Math.floorMod(seed, 4))
                    + "}"));
    Agreement.assertSolves(
        instance,
        Settings.defaults().withMethod(regret ? "branch-and-cut" : "stage-search"),
        optimum(instance, "series-parallel"),
        false);
  }

  @ParameterizedTest
  @CsvSource({"min-max, 14, 8", "regret, 14, 8", "two-stage, 10, 5"})
  void branchAndCutOnTwoThreadsAgreesWithTheIntegerProgram(
      String criterion, int size, int scenarios) {
    var instance =
        Families.generate(
            "robust-complete",
            Optional.empty(),
            size,
            1,
            Json.of("{'criterion': '" + criterion + "', 'scenarios': " + scenarios + "}"));
    Agreement.assertSolves(
        instance, method("branch-and-cut").withThreads(2), optimum(instance, "ilp"), false);
  }

  @ParameterizedTest
  @CsvSource({
    "regret, interval",
    "regret, budgeted",
    "regret, discrete",
    "min-max, discrete",
    "two-stage, discrete"
  })
  void prohibitiveCostsDoNotBlindBranchAndCut(String criterion, String uncertainty) {
    Node padded =
        Families.generate(
                "robust-padded",
                Optional.empty(),
                24,
                1,
                Json.of("{'criterion': '" + criterion + "', 'uncertainty': '" + uncertainty + "'}"))
            .toJson();
    Node huge = JsonReader.read(padded.toString().replace("4800", "1000000000003"));
    assertThat(huge).isNotEqualTo(padded);
    assertThat(optimum(Instance.parse(huge), "branch-and-cut"))
        .isEqualTo(optimum(Instance.parse(padded), "branch-and-cut"));
  }

  @Test
  void theEarlyBoundOfALargeGraphLeavesItsOptimum() {
    var instance = Families.generate("robust-sparse", 150, 1);
    assertThat(optimum(instance, Settings.AUTO)).isEqualTo(optimum(instance, "branch-and-cut"));
  }

  @Test
  void aLongPathNeedsNoDeepStack() {
    int n = 40_000;
    Graph path = Graph.of(n, IntStream.range(1, n).flatMap(v -> IntStream.of(v - 1, v)).toArray());
    Ranges ranges =
        new Ranges(
            path,
            Collections.nCopies(n - 1, Rational.ZERO),
            IntStream.range(0, n - 1).mapToObj(Rational::of).toList(),
            2);
    var sweep =
        new LabelSweep<>(
            OrderedLabels.of(new PurchaseLabels(ranges, List.of(), Budget.unlimited())),
            Long.MAX_VALUE,
            Budget.unlimited());
    assertThat(
            sweep
                .best(SeriesParallelTree.of(path).orElseThrow())
                .label()
                .dearest()
                .raised()
                .edges())
        .containsExactlyInAnyOrder(n - 2, n - 4);
    assertThat(SeriesParallelTree.of(Graph.complete(4))).isEmpty();
  }

  @Property(seed = "3", tries = 20)
  void thePartitionFamiliesDecidePartition(@ForAll long seed, @ForAll boolean regret) {
    var instance =
        Families.generate(
            regret ? "robust-partition-regret" : "robust-partition-two-stage", 32, seed);
    List<Node> edges = instance.toJson().get("edges").items();
    // Each item has five edges, of which the first is its own.
    int[] items =
        IntStream.range(0, 8)
            .map(
                i ->
                    regret
                        ? edges.get(Math.max(0, 5 * i - 1)).get("high").count() / 3
                        : edges.get(5 * i).get("first").count())
            .toArray();
    int sum = Arrays.stream(items).sum();
    boolean splits =
        IntStream.range(0, 1 << 8)
            .anyMatch(
                set -> 2 * IntStream.range(0, 8).map(i -> (set >> i & 1) * items[i]).sum() == sum);
    assertThat(
            optimum(instance, "series-parallel").orElseThrow().isAtMost(Rational.of(3L * sum, 2)))
        .isEqualTo(splits);
  }
}
