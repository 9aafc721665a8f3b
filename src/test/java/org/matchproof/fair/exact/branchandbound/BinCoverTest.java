package org.matchproof.fair.exact.branchandbound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.matchproof.core.Budget;
import org.matchproof.core.Names;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.fair.Fair;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Goal;
import org.matchproof.fair.Valuations;
import org.matchproof.graph.Graph;
import org.matchproof.graph.NamedGraph;
import org.matchproof.graph.RandomGraphs;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Weights;

/** Asks the two hardest questions directly, so that no heuristic answers them first. */
class BinCoverTest {
  @Property(seed = "1", tries = 300)
  void reachesTheOptimumAndNothingAbove(@ForAll long seed) {
    Random random = new Random(seed);
    int vertices = 8 + random.nextInt(7);
    int agents = 2 + random.nextInt(3);
    Graph graph =
        RandomGraphs.extend(Graph.of(vertices), vertices + random.nextInt(2 * vertices), random);
    List<Rational> weights =
        (random.nextBoolean() ? Weights.SMALL : Weights.pick(random))
            .draw(graph.edgeCount(), random);
    FairInstance instance =
        FairInstance.of(
            Goal.MAX_MIN,
            Names.numbered("agent", agents),
            NamedGraph.numbered(graph),
            Collections.nCopies(agents, weights));
    Rational optimum =
        Study.of(new Fair(), instance)
            .with(Agreement.ONE_THREAD.withMethod("enumerate"))
            .solve()
            .value()
            .orElseThrow();
    Valuations valuations = instance.valuations();

    assertThat(find(valuations, optimum.add(valuations.step()))).isEmpty();
    if (optimum.signum() > 0) {
      List<int[]> bundles = find(valuations, optimum).orElseThrow();
      assertThat(bundles)
          .hasSize(agents)
          .allMatch(bundle -> valuations.of(0).weight(bundle).isAtLeast(optimum));
      int[] edges = bundles.stream().flatMapToInt(Arrays::stream).toArray();
      assertThat(valuations.ends(edges).cardinality()).isEqualTo(2 * edges.length);
    }
  }

  private static Optional<List<int[]>> find(Valuations valuations, Rational target) {
    return BinCover.find(
        valuations,
        IntStream.range(0, valuations.graph().edgeCount()).toArray(),
        target,
        Effort.unlimited(Budget.unlimited()));
  }
}
