package org.matchproof.fair.exact.branchandbound;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Effort;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;
import org.matchproof.fair.check.Certificates;
import org.matchproof.fair.check.Demand;
import org.matchproof.fair.check.FairProof;
import org.matchproof.fair.check.TargetProgram;
import org.matchproof.fair.exact.RatioSearch;

/**
 * Finds the best least ratio by asking, for one target after another, whether everybody can reach
 * it. Each question gets a limited effort, which grows in rounds, so that value and bound both move
 * while the hard questions near the optimum wait.
 */
final class Targets {
  private static final long FIRST_EFFORT = 10_000_000;
  private static final int GROWTH = 8;
  private static final int MOST_QUESTIONS = 24;

  /** With at most so many edges an agent, whole bundles say more than single edges. */
  private static final int SHORT = 4;

  /** With more than so many, bundles are worth trying only where the agents are identical. */
  private static final int LONG = 8;

  /** Where the targets lie between the value and the bound. */
  private static final List<Rational> PLACES =
      List.of(Rational.HALF, Rational.of(3, 4), Rational.of(1, 4));

  private final RatioSearch search;
  private final LeastRatio ratio;
  private final Valuations valuations;
  private final Settings settings;
  private final Utility best;
  private final BundleSearch bundles;
  private final int edgesEach;
  private Rational bound;

  Targets(RatioSearch search) {
    this.search = search;
    this.ratio = search.ratio();
    this.valuations = search.instance().valuations();
    this.settings = search.search().settings();
    this.best = Certificates.weights(search.instance());
    this.bundles = new BundleSearch(search.instance(), settings);
    int[] heaviest = best.matching(search.budget());
    this.edgesEach = heaviest.length / ratio.agents().size();
    this.bound = ratio.atMost(best.weight(heaviest).divide(ratio.agents().size()));
  }

  /** Throws {@link Stopped} rather than give one question more than so many steps. */
  void solve(long mostSteps) {
    boolean bundlesLead = valuations.areIdentical() || edgesEach <= SHORT;
    for (long steps = FIRST_EFFORT;
        isOpen();
        steps = Math.min(steps, Long.MAX_VALUE / GROWTH / GROWTH / GROWTH) * GROWTH) {
      if (steps > mostSteps) {
        throw new Stopped(Stop.WORK_LIMIT);
      }
      balance(steps);
      if (bundlesLead || (steps > FIRST_EFFORT && edgesEach <= LONG)) {
        descend(bundlesLead ? steps * GROWTH * 2 : steps);
      }
      for (Rational place : PLACES) {
        askAgain(() -> between(search.value(), place), steps, bundlesLead);
      }
      askAgain(() -> ratio.above(search.value()), steps * GROWTH, bundlesLead);
    }
  }

  private boolean isOpen() {
    return search.value().isBelow(bound);
  }

  private Rational between(Rational low, Rational place) {
    return ratio.above(low.add(bound.subtract(low).multiply(place)));
  }

  /** Identical agents can mostly split the heaviest matching evenly, once no edge is too heavy. */
  private void balance(long steps) {
    while (valuations.areIdentical() && isOpen()) {
      Utility capped = best.capped(bound);
      int[] heaviest = capped.matching(search.budget());
      int agents = valuations.agentCount();
      Rational supply = ratio.atMost(capped.weight(heaviest).divide(agents));
      if (supply.isAtLeast(bound)) {
        if (settings.heuristics()) {
          search.offerMatchings(
              Balancing.split(
                  capped, heaviest, agents, steps / 100_000 * agents, search.search().context()));
        }
        return;
      }
      exceedsSupply(between(search.value(), Rational.HALF));
      exceedsSupply(ratio.above(supply).min(bound));
    }
  }

  /** Lowers the bound to the highest target that prices allow, which is mostly within reach. */
  private void descend(long steps) {
    for (int asked = 0; asked < MOST_QUESTIONS && isOpen(); asked++) {
      Rational allowed = search.value();
      while (allowed.isBelow(bound)) {
        Rational target = between(allowed, Rational.HALF);
        if (!exceedsSupply(target)) {
          search
              .search()
              .attempt(
                  () ->
                      bundles
                          .ruleOut(target, effort(steps))
                          .ifPresent(proof -> ruleOut(target, proof)));
        }
        allowed = target.isAtMost(bound) ? target : allowed;
      }
      if (!isOpen()
          || !answers(
              bound, () -> bundles.decide(bound, effort(Math.min(steps, FairProof.MOST_STEPS))))) {
        return;
      }
    }
  }

  private void askAgain(Supplier<Rational> targets, long steps, boolean bundlesLead) {
    for (int asked = 0; asked < MOST_QUESTIONS && isOpen(); asked++) {
      Rational target = targets.get();
      if (!exceedsSupply(target)
          && !(bundlesLead
              && answers(
                  target,
                  () ->
                      bundles.decide(
                          target, effort(Math.min(steps * GROWTH, FairProof.MOST_STEPS)))))
          && !answers(target, () -> byEdges(target, effort(steps)))) {
        return;
      }
    }
  }

  /** Rules a target out if the heaviest matching is too light once no edge counts for more. */
  private boolean exceedsSupply(Rational target) {
    Utility capped = best.capped(target);
    if (capped.ofAll(search.budget()).isAtLeast(target.multiply(ratio.agents().size()))) {
      return false;
    }
    bound = bound.min(ratio.below(target));
    search
        .search()
        .prove(
            Certificates.proof(
                search.instance(),
                Certificates.cap(search.instance(), target, capped.dual(search.budget()))));
    return true;
  }

  private Answer byEdges(Rational target, Effort effort) {
    TargetProgram program = TargetProgram.onEdges(valuations, Demand.of(search.instance(), target));
    return TargetSearch.run(program, best.capped(target).dual(search.budget()), settings, effort)
        .opened(tree -> FairProof.byEdges(target, tree));
  }

  /**
   * Draws the consequence of an answer, and tells whether there was one before the effort ended.
   */
  private boolean answers(Rational target, Supplier<Answer> question) {
    return search
        .search()
        .attempt(
            () -> {
              Answer answer = question.get();
              if (answer instanceof Answer.OutOfReach proven) {
                ruleOut(target, proven.derivation());
              } else if (answer instanceof Answer.Met met) {
                List<BitSet> sets =
                    Stream.generate(BitSet::new).limit(valuations.agentCount()).toList();
                met.bundles()
                    .forEach(
                        bundle -> sets.get(bundle.holder()).or(valuations.ends(bundle.edges())));
                search.offer(sets);
              }
            });
  }

  private void ruleOut(Rational target, Derivation derivation) {
    bound = ratio.below(target);
    search.prove(bound, derivation);
  }

  private Effort effort(long steps) {
    return new Effort(search.budget(), steps);
  }
}
