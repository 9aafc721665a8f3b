package org.matchproof.robust;

import java.util.List;
import java.util.NavigableMap;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.text.Words;
import org.matchproof.graph.Matching;
import org.matchproof.graph.Matchings;
import org.matchproof.graph.TutteSet;

/** Writes the certificates that {@code check.Certificates} reads. */
@Internal
public final class CertificateWriter {
  private CertificateWriter() {}

  /** Returns Edmonds' duals for a cheapest perfect matching of a graph that has one. */
  public static Node dual(RobustInstance instance, List<Rational> costs, Budget budget) {
    return Matchings.cheapestPerfect(instance.graph(), costs, budget)
        .orElseThrow()
        .dual()
        .write(instance.network().names());
  }

  /**
   * Returns the certificate that a solution's worst case is no better than its mean over these
   * attacks. For two stages there must be exactly one.
   */
  public static Node mean(RobustInstance instance, List<Attack> attacks, Budget budget) {
    return Node.object()
        .put("kind", "scenarios")
        .put(
            "scenarios",
            Node.array(
                attacks,
                attack -> {
                  Node scenario = RobustFormat.writeScenario(instance, attack.scenario());
                  return instance.isRegret()
                      ? scenario.with("rival", RobustFormat.writeEdges(instance, attack.rival()))
                      : scenario;
                }))
        .put("dual", dual(instance, Attack.total(instance.costs(), attacks), budget))
        .build();
  }

  /**
   * Returns the certificate for budgeted min-max from the cheapest matchings beyond some
   * thresholds.
   */
  public static Node thresholds(RobustInstance instance, NavigableMap<Rational, Matching> solved) {
    return Node.object()
        .put("kind", "thresholds")
        .put(
            "thresholds",
            Node.array(
                solved.entrySet(),
                entry ->
                    Node.object()
                        .put("threshold", entry.getKey())
                        .put("dual", entry.getValue().dual().write(instance.network().names()))
                        .build()))
        .build();
  }

  public static Node infeasible(RobustInstance instance, TutteSet tutte) {
    Names names = instance.network().names();
    List<int[]> odd = tutte.oddComponents(instance.graph());
    List<String> shown =
        tutte.vertices().stream().limit(12).map(v -> Words.quote(names.get(v))).toList();
    String statement =
        shown.isEmpty()
            ? "the component of "
                + Words.quote(names.get(odd.get(0)[0]))
                + " has an odd number of vertices"
            : "removing "
                + Words.count(tutte.vertices().size(), "vertex", "vertices")
                + " ("
                + String.join(", ", shown)
                + (shown.size() < tutte.vertices().size() ? ", ..." : "")
                + ") leaves "
                + Words.count(odd.size(), "odd component");
    return Node.object()
        .put("kind", "tutte-set")
        .put("statement", "there is no perfect matching: " + statement)
        .put("vertices", Node.array(tutte.vertices(), v -> Node.of(names.get(v))))
        .build();
  }
}
