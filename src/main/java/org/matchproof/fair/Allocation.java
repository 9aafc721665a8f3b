package org.matchproof.fair;

import java.util.Arrays;
import java.util.List;

/**
 * A solution: one bundle for each agent, in the order of the agents. A bundle lists positions in
 * {@link FairInstance#goods}.
 */
public record Allocation(List<List<Integer>> bundles) {
  public Allocation {
    bundles = bundles.stream().map(bundle -> bundle.stream().sorted().toList()).toList();
  }

  public static Allocation of(int[]... bundles) {
    return new Allocation(
        Arrays.stream(bundles).map(bundle -> Arrays.stream(bundle).boxed().toList()).toList());
  }

  public List<Integer> bundle(int agent) {
    return bundles.get(agent);
  }
}
