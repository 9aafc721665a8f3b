package org.matchproof.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.matchproof.core.Budget;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Cheapest perfect matchings of complete graphs, by the kernel and by JGraphT's Blossom V. Each
 * gets its graphs ready-made, and one operation is one graph. Run it with {@code mvn -Pjmh test}.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@OperationsPerInvocation(MatcherBenchmark.GRAPHS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseSerialGC", "-Xms3g", "-Xmx3g"})
public class MatcherBenchmark {
  /** Running times vary with the instance, so each figure is a mean over several. */
  static final int GRAPHS = 3;

  private static final int RANGE = 1_000_000;

  /** Where the costs come from. */
  public enum Costs {
    UNIFORM,
    EUCLIDEAN
  }

  @Param({"200", "1000"})
  public int vertices;

  @Param public Costs costs;

  private Graph graph;
  private List<long[]> gains;

  /** JGraphT's copies of the graphs, whose millions of objects would burden the kernel's heap. */
  @State(Scope.Benchmark)
  public static class Copies {
    private final List<SimpleWeightedGraph<Integer, DefaultWeightedEdge>> graphs =
        new ArrayList<>();

    @Setup
    public void copyAndCheckThatBothAgree(MatcherBenchmark drawn) {
      for (long[] gain : drawn.gains) {
        var copy = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        IntStream.range(0, drawn.vertices).forEach(copy::addVertex);
        for (int edge = 0; edge < gain.length; edge++) {
          copy.setEdgeWeight(
              copy.addEdge(drawn.graph.u(edge), drawn.graph.v(edge)), (double) -gain[edge]);
        }
        graphs.add(copy);
      }
      assertThat(drawn.kernel()).isEqualTo(drawn.jgrapht(this));
    }
  }

  @Setup
  public void drawGraphs() {
    graph = Graph.complete(vertices);
    Random random = new Random(1);
    gains =
        Stream.generate(() -> Arrays.stream(draw(random)).map(Math::negateExact).toArray())
            .limit(GRAPHS)
            .toList();
  }

  @Benchmark
  public long kernel() {
    return gains.stream()
        .mapToLong(
            gain ->
                -new Matcher(graph, Budget.unlimited())
                    .heaviestPerfect(gain)
                    .orElseThrow()
                    .weight())
        .sum();
  }

  @Benchmark
  public long jgrapht(Copies copies) {
    return copies.graphs.stream()
        .mapToLong(
            copy ->
                Math.round(new KolmogorovWeightedPerfectMatching<>(copy).getMatching().getWeight()))
        .sum();
  }

  private long[] draw(Random random) {
    if (costs == Costs.UNIFORM) {
      return random.longs(graph.edgeCount(), 1, RANGE).toArray();
    }
    double[] x = random.doubles(vertices, 0, RANGE).toArray();
    double[] y = random.doubles(vertices, 0, RANGE).toArray();
    return IntStream.range(0, graph.edgeCount())
        .mapToLong(
            edge ->
                Math.round(
                    Math.hypot(
                        x[graph.u(edge)] - x[graph.v(edge)], y[graph.u(edge)] - y[graph.v(edge)])))
        .toArray();
  }
}
