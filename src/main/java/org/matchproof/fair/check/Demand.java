package org.matchproof.fair.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchproof.core.Rational;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.Utility;

/** Agents with the same weights, each of whom has to reach the same positive amount. */
public record Demand(Utility utility, Rational amount, List<Integer> agents) {
  /** Returns what a positive ratio asks of those who count, in the order of their first agents. */
  public static List<Demand> of(FairInstance instance, Rational target) {
    LeastRatio ratio = new LeastRatio(instance);
    Map<Demand, List<Integer>> groups = new LinkedHashMap<>();
    for (int agent : ratio.agents()) {
      Demand key =
          new Demand(instance.valuations().of(agent), ratio.demand(agent, target), List.of());
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(agent);
    }
    return groups.entrySet().stream()
        .map(
            group ->
                new Demand(
                    group.getKey().utility, group.getKey().amount, List.copyOf(group.getValue())))
        .toList();
  }
}
