package org.matchproof.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.fair.Goal;
import org.matchproof.robust.Criterion;
import org.matchproof.study.Study;

class GraphInstancesTest {
  /** All towns print alike, so only their identity tells them apart. */
  private enum Town {
    A,
    B,
    C,
    D;

    @Override
    public String toString() {
      return "town";
    }
  }

  private final Graph<Town, String> square = new WeightedPseudograph<>(String.class);

  GraphInstancesTest() {
    List.of(Town.D, Town.B, Town.A, Town.C).forEach(square::addVertex);
    road("ab", 0.1);
    road("bc", 2);
    road("cd", 0.2);
    road("da", 5);
  }

  private void road(String name, double weight) {
    square.addEdge(Town.values()[name.charAt(0) - 'a'], Town.values()[name.charAt(1) - 'a'], name);
    square.setEdgeWeight(name, weight);
  }

  private static <T> T optimum(GraphInstance<T> graph, String value) {
    Result result = Study.of(graph.instance()).solve();
    assertThat(result.optimum()).contains(Interval.point(Rational.parse(value)));
    return graph.solution(result).orElseThrow();
  }

  @Test
  void aJoinComesBackAsVerticesAndDoublesAreTheirDecimals() {
    assertThat(optimum(GraphInstances.tjoin(square), "2.3"))
        .containsExactlyInAnyOrder(Town.A, Town.D);
    assertThat(optimum(GraphInstances.tjoin(square, 2), "0.3")).hasSize(4);
  }

  @Test
  void aMarketComesBackAsEdges() {
    square.removeEdge("bc");
    square.setEdgeWeight("ab", 3);
    Function<Town, Boolean> firm = town -> town == Town.A || town == Town.B;
    assertThat(optimum(GraphInstances.moa(square, firm), "3.2")).containsExactly("ab", "cd");
    assertThat(optimum(GraphInstances.moa(square, firm, Rational.of(2)), "5"))
        .containsExactly("da");
    Predicate<Town> buys = town -> town == Town.A || town == Town.C;
    assertThat(
            optimum(GraphInstances.moa(square, firm, buys, Rational.of(3, 5), Rational.ONE), "5"))
        .containsExactly("da");
  }

  @Test
  void aRobustMatchingTellsParallelEdgesApart() {
    road("ab2", 0);
    ToDoubleFunction<String> low = square::getEdgeWeight;
    ToDoubleFunction<String> high = edge -> low.applyAsDouble(edge) + 1;
    assertThat(
            optimum(
                GraphInstances.robust(square, Criterion.MIN_MAX, EdgeCosts.budgeted(low, high, 1)),
                "1.2"))
        .containsExactly("cd", "ab2");
    assertThat(
            optimum(
                GraphInstances.robust(
                    square, Criterion.REGRET, EdgeCosts.discrete(List.of(low, high))),
                "0"))
        .containsExactly("cd", "ab2");
    assertThat(
            optimum(
                GraphInstances.robust(
                    square,
                    Criterion.TWO_STAGE,
                    EdgeCosts.intervals(low, edge -> edge.equals("cd") ? 0.2 : 9)),
                "0.2"))
        .contains("ab2");
  }

  @Test
  void bundlesComeBackInTheOrderOfTheAgents() {
    List<ToDoubleFunction<String>> agents =
        List.of(edge -> edge.equals("cd") ? 4 : 0, edge -> edge.equals("ab") ? 3 : 0);
    assertThat(optimum(GraphInstances.fair(square, Goal.MAX_MIN, agents), "3"))
        .containsExactly(Set.of(Town.C, Town.D), Set.of(Town.A, Town.B));
    assertThat(optimum(GraphInstances.fair(square, Goal.MAX_MIN, 2), "2"))
        .containsExactlyInAnyOrder(Set.of(Town.B, Town.C), Set.of(Town.A, Town.D));
  }

  @Test
  void whatWouldBeMisreadIsRefused() {
    Result other = Study.of(GraphInstances.tjoin(square, 1).instance()).solve();
    assertThatThrownBy(() -> GraphInstances.tjoin(square).solution(other))
        .hasMessageContaining("another instance");
    assertThatThrownBy(() -> GraphInstances.tjoin(new DefaultDirectedGraph<>(String.class)))
        .hasMessageContaining("undirected");
    square.setEdgeWeight("ab", Double.NaN);
    assertThatThrownBy(() -> GraphInstances.tjoin(square)).hasMessageContaining("finite");
  }
}
