package org.matchproof.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OddSetsTest {
  @Test
  void findsTheOddCyclesOfHalvesAndNothingElse() {
    Graph graph =
        Graph.of(
            14, 0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 6, 6, 3, 7, 8, 8, 9, 9, 10, 10, 11, 11, 7, 12, 13,
            2, 3);
    double[] amounts = new double[graph.edgeCount()];
    Arrays.fill(amounts, 0, 12, 0.5);
    amounts[12] = 1;
    assertThat(OddSets.overfilled(graph, amounts, 0.1))
        .containsExactly(new int[] {0, 1, 2}, new int[] {7, 8, 9, 10, 11});
    assertThat(OddSets.overfilled(graph, amounts, 0.5)).isEmpty();
  }

  @Test
  void findsATriangleThatALightEdgeTiesToAFourthVertex() {
    Graph graph = Graph.of(4, 2, 3, 0, 1, 1, 2, 2, 0);
    assertThat(OddSets.overfilled(graph, new double[] {0.1, 0.55, 0.45, 0.45}, 0.1))
        .containsExactly(new int[] {0, 1, 2});
  }

  @Test
  void theEdgesInsideIncludeParallelOnesButNoLoop() {
    Graph graph = Graph.of(4, 0, 1, 1, 0, 1, 1, 1, 3, 2, 0);
    assertThat(graph.edgesInside(new int[] {2, 0, 1})).containsExactlyInAnyOrder(0, 1, 4);
  }

  @Property(seed = "1", tries = 200)
  void everySetIsOddAndOverfilled(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 3 + random.nextInt(8);
    Graph graph = Graph.of(size, random.ints(4L * size, 0, size).toArray());
    double[] room = new double[size];
    Arrays.fill(room, 1);
    double[] amounts = new double[graph.edgeCount()];
    for (int edge = 0; edge < amounts.length; edge++) {
      if (!graph.isLoop(edge)) {
        double most = Math.min(room[graph.u(edge)], room[graph.v(edge)]);
        amounts[edge] = Math.min(most, 0.3 + 0.3 * random.nextDouble());
        room[graph.u(edge)] -= amounts[edge];
        room[graph.v(edge)] -= amounts[edge];
      }
    }
    for (int[] set : OddSets.overfilled(graph, amounts, 0.05)) {
      assertThat(set.length).isOdd();
      assertThat(Arrays.stream(graph.edgesInside(set)).mapToDouble(e -> amounts[e]).sum())
          .isGreaterThan((set.length - 1) / 2.0 + 0.049);
    }
  }
}
