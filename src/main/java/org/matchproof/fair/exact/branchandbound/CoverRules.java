package org.matchproof.fair.exact.branchandbound;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;
import org.matchproof.fair.exact.RatioSearch;
import org.matchproof.simplex.Constraint;
import org.matchproof.simplex.LinearProgram;

/**
 * The question whether every agent who counts can reach a ratio. A claim covers a part of its
 * agent's demand, at most all of it, and the relaxation maximises the least coverage.
 */
final class CoverRules implements Rules {
  /** The last column is the least coverage over this. Leaving it room above 1 guides the search. */
  private static final double HEADROOM = 4;

  private final RatioSearch search;
  private final Claims claims;
  private final List<Integer> agents;
  private final List<Rational> demands;
  private final double[] coverage;
  private final AtomicBoolean found;

  CoverRules(RatioSearch search, Claims claims, Rational target, AtomicBoolean found) {
    this.search = search;
    this.claims = claims;
    this.found = found;
    this.agents = search.ratio().agents();
    this.demands =
        IntStream.range(0, claims.agentCount())
            .mapToObj(agent -> search.ratio().demand(agent, target))
            .toList();
    this.coverage =
        IntStream.range(0, claims.size())
            .mapToDouble(
                claim ->
                    claims
                        .valuations()
                        .of(claims.agent(claim))
                        .weight(claims.edge(claim))
                        .divide(demands.get(claims.agent(claim)))
                        .min(Rational.ONE)
                        .doubleValue())
            .toArray();
  }

  @Override
  public double[] objective() {
    double[] objective = new double[claims.size() + 1];
    objective[claims.size()] = HEADROOM;
    return objective;
  }

  @Override
  public List<Constraint> rows() {
    return agents.stream()
        .map(
            agent ->
                Constraint.atLeast(0)
                    .plusEach(claims.of(agent), this::worth)
                    .plus(-HEADROOM, claims.size()))
        .toList();
  }

  @Override
  public double worth(int claim) {
    return coverage[claim];
  }

  @Override
  public double cutoff() {
    return found.get() ? Double.MAX_VALUE : 1;
  }

  /** An agent whose demand is met takes no more. */
  @Override
  public boolean tighten(Branch branch, LinearProgram program) {
    double[] covered = covered(branch.granted);
    for (int agent : agents) {
      if (branch.count[agent] < branch.most[agent] && isMet(agent, covered, branch.granted)) {
        branch.limit(agent, branch.count[agent]);
      }
    }
    return true;
  }

  @Override
  public double urgency(int agent, IntToDoubleFunction price) {
    return 0;
  }

  @Override
  public void offer(BitSet granted) {
    double[] covered = covered(granted);
    if (agents.stream().allMatch(agent -> isMet(agent, covered, granted))) {
      search.offerMatchings(claims.matchings(granted));
      found.set(true);
    }
  }

  private double[] covered(BitSet granted) {
    double[] covered = new double[claims.agentCount()];
    for (int claim = granted.nextSetBit(0); claim >= 0; claim = granted.nextSetBit(claim + 1)) {
      covered[claims.agent(claim)] += coverage[claim];
    }
    return covered;
  }

  private boolean isMet(int agent, double[] covered, BitSet granted) {
    return covered[agent] > 1 - ROUNDING
        && claims
            .valuations()
            .of(agent)
            .weight(claims.edges(granted, agent))
            .isAtLeast(demands.get(agent));
  }
}
