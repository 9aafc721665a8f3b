package org.matchproof.tjoin.approx;

import java.util.Map;
import java.util.TreeMap;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.check.Certificates;

/**
 * The least weight of capacities under which every cut has at least 1: half the Held-Karp value.
 * Such capacities lie in the T-join polyhedron of every T, so they bound every cheapest join.
 */
public final class CutBound implements Bound<TJoinInstance> {
  @Override
  public String name() {
    return "cut-lp";
  }

  @Override
  public String summary() {
    return "the linear program that covers every cut: half the Held-Karp value";
  }

  @Override
  public ProvenBound prove(
      Definition<TJoinInstance, ?> problem, TJoinInstance instance, Context context) {
    Map<Integer, Rational> capacities = new TreeMap<>();
    for (Region block : instance.regions().blocks()) {
      CutProgram.solve(block, context.budget())
          .capacities()
          .forEach((edge, capacity) -> capacities.put(block.part().edge(edge), capacity));
    }
    return ProvenBound.certified(
        problem, instance, Certificates.capacities(capacities), context.budget());
  }
}
