package org.matchproof.fair.exact.enumerate;

import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Goal;
import org.matchproof.fair.exact.RatioSearch;
import org.matchproof.graph.Graph;

/** The programs over all subsets of the vertices. They are exact for numbers of any size. */
public final class Enumerate implements Method<FairInstance, Allocation> {
  private static final int MOST_VERTICES = 24;
  private static final int BYTES_PER_ENTRY = 32;

  @Override
  public String name() {
    return "enumerate";
  }

  @Override
  public String summary() {
    return "tables over all subsets of the vertices; up to about 20 vertices or 10 items";
  }

  @Override
  public Optional<String> obstacle(FairInstance instance) {
    return size(instance) <= MOST_VERTICES
        ? Optional.empty()
        : Optional.of(
            "takes at most "
                + (instance.isAdditive()
                    ? MOST_VERTICES / 2 + " items"
                    : MOST_VERTICES + " vertices"));
  }

  /** Counts the vertices that have an edge. */
  public static int size(FairInstance instance) {
    Graph graph = instance.valuations().graph();
    return (int)
        IntStream.range(0, graph.vertexCount()).filter(vertex -> graph.degree(vertex) > 0).count();
  }

  @Override
  public void solve(Search<FairInstance, Allocation> search) {
    FairInstance instance = search.instance();
    Budget.reserve(Math.scalb((double) BYTES_PER_ENTRY * instance.agents().size(), size(instance)));
    if (instance.goal() == Goal.EF1) {
      new Ef1Subsets(search).solve();
    } else {
      RatioSearch.run(search, MaxMinSubsets::solve);
    }
  }
}
