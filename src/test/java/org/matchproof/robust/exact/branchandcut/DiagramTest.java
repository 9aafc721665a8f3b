package org.matchproof.robust.exact.branchandcut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.NamedGraph;
import org.matchproof.robust.PlainRobust;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Uncertainty;

class DiagramTest {
  private static final int SUMS = 3;

  /** One serves all trials, as it does all nodes of a thread. */
  private final Diagram diagram = new Diagram(SUMS);

  @Property(seed = "1", tries = 200)
  void itListsExactlyTheMatchingsWithinTheLimits(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + 2 * random.nextInt(4);
    Graph graph = Graph.of(n, random.ints(6L * n, 0, n).toArray());
    int[][] weights =
        Stream.generate(() -> random.ints(SUMS, 0, 6).toArray())
            .limit(graph.edgeCount())
            .sorted(Comparator.comparingInt(weight -> weight[0]))
            .toArray(int[][]::new);
    int[] limits = random.ints(SUMS, n / 2, 3 * n / 2 + 1).toArray();
    List<Rational> zeros = Collections.nCopies(graph.edgeCount(), Rational.ZERO);
    List<RobustSolution> expected =
        new PlainRobust(
                RobustInstance.minMax(
                    NamedGraph.numbered(graph), new Uncertainty.Discrete(List.of(zeros))))
            .solutions().stream()
                .filter(
                    edges ->
                        IntStream.range(0, SUMS)
                            .allMatch(
                                i ->
                                    edges.stream().mapToInt(edge -> weights[edge][i]).sum()
                                        <= limits[i]))
                .map(RobustSolution::new)
                .toList();
    List<RobustSolution> listed = new ArrayList<>();
    assertThat(diagram.list(graph, weights, limits, edges -> listed.add(RobustSolution.of(edges))))
        .isTrue();
    assertThat(listed).containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @CsvSource({"10", "40"})
  void itGivesUpOnTooManyMatchingsOrStates(int vertices) {
    Graph graph = Graph.complete(vertices);
    assertThat(diagram.list(graph, new int[graph.edgeCount()][SUMS], new int[SUMS], edges -> {}))
        .isFalse();
  }
}
