package org.matchproof.tjoin.approx;

import java.util.List;
import java.util.Set;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.check.Certificates;

/** Any choice splits a tour into two pairings, and the cheaper costs at most half of it. */
public final class TourBound implements Bound<TJoinInstance> {
  @Override
  public String name() {
    return "tour";
  }

  @Override
  public String summary() {
    return "half of a Christofides tour";
  }

  @Override
  public Set<String> certificateKinds() {
    return Set.of("tours");
  }

  @Override
  public ProvenBound prove(
      Definition<TJoinInstance, ?> problem, TJoinInstance instance, Context context) {
    List<int[]> tours =
        instance.regions().blocks().stream()
            .map(block -> Christofides.walk(block, context.budget()))
            .toList();
    return ProvenBound.certified(
        problem, instance, Certificates.tours(instance, tours), context.budget());
  }
}
