package org.matchproof.robust.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.Block;
import org.matchproof.graph.Graph;
import org.matchproof.robust.CertificateWriter;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustFormat;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.WorkingCosts;
import org.matchproof.robust.approx.CertainCosts;
import org.matchproof.robust.check.FewMatchings;

/**
 * Graphs with a single perfect matching, such as paths and trees, and even cycles, which have two.
 */
public final class TreeOrCycle implements Method<RobustInstance, RobustSolution> {
  @Override
  public String name() {
    return "tree-cycle";
  }

  @Override
  public String summary() {
    return "paths, trees, cycles and any graph with one perfect matching, in polynomial time";
  }

  @Override
  public Optional<String> obstacle(RobustInstance instance) {
    if (instance.isTwoStage() && instance.isDiscrete()) {
      return Optional.of("does not cover discrete two-stage, which is NP-hard on a path");
    }
    Graph graph = instance.graph();
    return FewMatchings.isCycle(graph)
            || (mayHaveOneMatching(graph) && farthestPair(graph, Budget.unlimited()).size() <= 1)
        ? Optional.empty()
        : Optional.of("needs a cycle, or a graph with only one perfect matching");
  }

  @Override
  public boolean proves(RobustInstance instance) {
    return true;
  }

  @Override
  public void solve(Search<RobustInstance, RobustSolution> search) {
    RobustInstance instance = search.instance();
    Costs costs = instance.costs();
    Offers offers = new Offers(search);
    List<List<Integer>> matchings = farthestPair(instance.graph(), search.budget());
    List<Scenario> attacks = new ArrayList<>();
    for (List<Integer> matching : matchings) {
      if (instance.isTwoStage()) {
        Rational threshold = FewMatchings.bestPurchase(costs, matching).threshold();
        offers.offer(CertainCosts.decide(instance, costs.beyond(threshold), matching));
      } else {
        attacks.add(offers.offer(new RobustSolution(matching)).scenario());
      }
    }
    if (instance.isTwoStage() && matchings.size() == 2) {
      // On a cycle any purchase fixes the matching, and only buying nothing keeps the choice.
      attacks.add(offers.offer(RobustSolution.of()).scenario());
    }
    search.proveOptimal(lines -> lines.accept(line(instance, matchings, attacks)));
  }

  private static Node line(
      RobustInstance instance, List<List<Integer>> matchings, List<Scenario> attacks) {
    Node.Builder line =
        Derivation.step("matchings")
            .put(
                "matchings",
                Node.array(matchings, edges -> Node.wholes(new RobustSolution(edges).toArray())))
            .put(
                "scenarios",
                Node.array(attacks, attack -> RobustFormat.writeScenario(instance, attack)));
    if (matchings.size() == 1) {
      line.put(
          "dual",
          CertificateWriter.dual(
              instance,
              FewMatchings.overlap(instance.graph(), matchings.get(0)),
              Budget.unlimited()));
    }
    return line.build();
  }

  /** By Kotzig's theorem a unique perfect matching holds a bridge. */
  private static boolean mayHaveOneMatching(Graph graph) {
    return Block.all(graph).stream().anyMatch(block -> block.part().graph().edgeCount() == 1);
  }

  /**
   * Returns a perfect matching, if any, and the one that shares least with it, if that is another.
   */
  private static List<List<Integer>> farthestPair(Graph graph, Budget budget) {
    WorkingCosts shared =
        new WorkingCosts(graph, Collections.nCopies(graph.edgeCount(), Rational.ZERO));
    return shared
        .find(budget)
        .map(
            one -> {
              one.edges().forEach(edge -> shared.set(edge, Rational.ONE));
              return Stream.of(one.edges(), shared.cheapest(budget).edges()).distinct().toList();
            })
        .orElse(List.of());
  }
}
