package org.matchproof.fair.exact.branchandbound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Search;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Valuations;
import org.matchproof.fair.approx.Bundles;
import org.matchproof.simplex.Constraint;
import org.matchproof.simplex.LinearProgram;

/**
 * The welfare, with one row for each envier and owner. Let S be the owner's granted vertices and N
 * her further edges. The removed vertex lies in S or on an edge of N, so the envier needs at least
 *
 * <pre>w(N) + min(f(S), u(S) - the heaviest edge that N may hold)</pre>
 *
 * where u is the envier's utility and f is u after her best removal. Only the constant depends on
 * the branch, and it is exact once the owner has no open claim.
 */
final class Ef1Rules implements Rules {
  private final Search<FairInstance, Allocation> search;
  private final Claims claims;
  private final Valuations valuations;
  private final int agents;
  private final Rational unit;
  private final Appraisals appraisals;

  /** For each agent and claim: the edge's weight on that agent's scale. */
  private final double[][] weights;

  private final double[] welfare;
  private final List<Constraint> oddSets;
  private Rational incumbent = Rational.ONE.negate();
  private double cutoff;

  Ef1Rules(Search<FairInstance, Allocation> search, Claims claims, Effort effort) {
    this.search = search;
    this.claims = claims;
    this.valuations = claims.valuations();
    this.agents = claims.agentCount();
    Relaxation.checkSize((long) agents * agents);
    this.unit = Appraisals.unit(valuations.best());
    this.appraisals = new Appraisals(valuations, effort);
    this.weights = new double[agents][];
    for (int agent = 0; agent < agents; agent++) {
      Rational own = Appraisals.unit(valuations.of(agent));
      double[] byEdge =
          valuations.of(agent).weights().stream()
              .mapToDouble(weight -> weight.divide(own).doubleValue())
              .toArray();
      weights[agent] =
          IntStream.range(0, claims.size())
              .mapToDouble(claim -> byEdge[claims.edge(claim)])
              .toArray();
      effort.spend(claims.size());
    }
    this.welfare =
        IntStream.range(0, claims.size())
            .mapToDouble(
                claim ->
                    valuations
                        .of(claims.agent(claim))
                        .weight(claims.edge(claim))
                        .divide(unit)
                        .doubleValue())
            .toArray();
    this.oddSets =
        valuations.best().dual(effort.budget()).oddSets().stream()
            .map(set -> oddSet(set.vertices()))
            .toList();
  }

  /** Finds the best EF1 welfare. */
  static void solve(Search<FairInstance, Allocation> search, Effort effort) {
    Valuations valuations = search.instance().valuations();
    Claims claims =
        new Claims(valuations, IntStream.range(0, valuations.agentCount()).boxed().toList());
    Rational unit = Appraisals.unit(valuations.best());
    double ceiling =
        Math.nextUp(valuations.best().ofAll(effort.budget()).divide(unit).doubleValue());
    new ClaimTree(
            claims,
            effort,
            bound ->
                search.prove(
                    Rational.exactly(bound)
                        .multiply(unit)
                        .max(search.value().orElse(Rational.ZERO)),
                    Evidence.EXACT_SEARCH))
        .exhaust(() -> new Ef1Rules(search, claims, effort), ceiling, search.settings().threads());
    search.proveOptimal(Evidence.EXACT_SEARCH);
  }

  /** With the odd sets of the unconstrained optimum, the relaxation is never above that. */
  private Constraint oddSet(List<Integer> vertices) {
    BitSet touched = new BitSet();
    BitSet inside = new BitSet();
    for (int vertex : vertices) {
      claims.at(vertex).stream().filter(touched::get).forEach(inside::set);
      touched.or(claims.at(vertex));
    }
    int room = vertices.size() / 2;
    return Constraint.atLeast(-room).plusEach(inside, claim -> -1);
  }

  @Override
  public double[] objective() {
    return welfare;
  }

  @Override
  public List<Constraint> rows() {
    List<Constraint> rows = new ArrayList<>();
    for (int envier = 0; envier < agents; envier++) {
      double[] theirs = weights[envier];
      for (int owner = 0; owner < agents; owner++) {
        if (owner != envier) {
          rows.add(
              Constraint.atLeast(0)
                  .plusEach(claims.of(envier), claim -> theirs[claim])
                  .plusEach(claims.of(owner), claim -> -theirs[claim]));
        }
      }
    }
    rows.addAll(oddSets);
    return rows;
  }

  private int row(int envier, int owner) {
    return envier * (agents - 1) + (owner < envier ? owner : owner - 1);
  }

  @Override
  public double worth(int claim) {
    return weights[claims.agent(claim)][claim];
  }

  @Override
  public double cutoff() {
    Rational value = search.value().orElse(incumbent);
    if (!value.equals(incumbent)) {
      incumbent = value;
      cutoff = Math.nextDown(value.add(valuations.step()).divide(unit).doubleValue());
    }
    return cutoff;
  }

  /** A bundle that has a heavier matching than its granted edges is met elsewhere with that one. */
  @Override
  public boolean tighten(Branch branch, LinearProgram program) {
    double[][] sums = sums(branch.granted);
    for (int owner = 0; owner < agents; owner++) {
      Appraisals.Appraisal bundle =
          appraisals.of(valuations.ends(claims.edges(branch.granted, owner)));
      if (bundle.whole(owner) > sums[owner][owner] + ROUNDING) {
        return false;
      }
      double[] heaviest = heaviestOpen(branch, owner);
      for (int envier = 0; envier < agents; envier++) {
        if (envier != owner) {
          double need =
              Math.min(bundle.withoutOne(envier), bundle.whole(envier) - heaviest[envier]);
          program.limitSurplus(
              row(envier, owner),
              need - sums[envier][owner] - ROUNDING,
              claims.graph().vertexCount());
        }
      }
    }
    return true;
  }

  private double[] heaviestOpen(Branch branch, int owner) {
    double[] heaviest = new double[agents];
    BitSet own = claims.of(owner);
    int end = own.length();
    for (int claim = branch.open.nextSetBit(Math.max(0, own.nextSetBit(0)));
        claim >= 0 && claim < end;
        claim = branch.open.nextSetBit(claim + 1)) {
      for (int agent = 0; agent < agents; agent++) {
        if (weights[agent][claim] > heaviest[agent]) {
          heaviest[agent] = weights[agent][claim];
        }
      }
    }
    return heaviest;
  }

  /** Returns what each agent makes of each owner's granted edges. */
  private double[][] sums(BitSet granted) {
    double[][] sums = new double[agents][agents];
    for (int claim = granted.nextSetBit(0); claim >= 0; claim = granted.nextSetBit(claim + 1)) {
      for (int agent = 0; agent < agents; agent++) {
        sums[agent][claims.agent(claim)] += weights[agent][claim];
      }
    }
    return sums;
  }

  /**
   * The relaxation underrates the envy of a bundle until it is granted, and the prices say what
   * that is worth.
   */
  @Override
  public double urgency(int owner, IntToDoubleFunction price) {
    double urgency = 0;
    for (int envier = 0; envier < agents; envier++) {
      urgency += envier == owner ? 0 : price.applyAsDouble(row(envier, owner));
    }
    return urgency > 1e-6 ? urgency : 0;
  }

  @Override
  public void offer(BitSet granted) {
    if (granted.stream().mapToDouble(claim -> welfare[claim]).sum() < cutoff() - ROUNDING) {
      return;
    }
    List<int[]> matchings = claims.matchings(granted);
    double[][] sums = sums(granted);
    for (int owner = 0; owner < agents; owner++) {
      Appraisals.Appraisal bundle = appraisals.of(valuations.ends(matchings.get(owner)));
      for (int envier = 0; envier < agents; envier++) {
        if (envier != owner && bundle.withoutOne(envier) > sums[envier][envier] + ROUNDING) {
          return;
        }
      }
    }
    if (Rational.sum(
            IntStream.range(0, agents)
                .mapToObj(agent -> valuations.of(agent).weight(matchings.get(agent)))
                .toList())
        .isAbove(incumbent)) {
      Bundles bundles = Bundles.ofMatchings(search.instance(), matchings, search.budget());
      if (bundles.isEf1()) {
        search.offer(bundles.complete());
      }
    }
  }
}
