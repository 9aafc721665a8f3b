package org.matchproof.fair.exact.branchandbound;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;
import org.matchproof.fair.approx.Unconstrained;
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

  /** With at most so many edges or items an agent, whole bundles say more than single edges. */
  private static final int SHORT = 3;

  private static final int FEW_ITEMS = 4;

  /** With more than so many, bundles are worth trying only where the agents are identical. */
  private static final int LONG = 8;

  /** Where the targets lie between the value and the bound. */
  private static final List<Rational> PLACES =
      List.of(Rational.HALF, Rational.of(3, 4), Rational.of(1, 4), Rational.ZERO);

  /** After so many refusals in a row, the value is likely to be the optimum. */
  private static final int PATIENCE = 2;

  /** The steps of effort that earn {@link Balancing} one of its own for each agent. */
  private static final int STEPS_A_SPLIT = 100_000;

  private final RatioSearch search;
  private final LeastRatio ratio;
  private final Valuations valuations;
  private final Settings settings;
  private final Utility best;
  private final BundleSearch bundles;
  private final int edgesEach;
  private final Map<Rational, Long> spent = new HashMap<>();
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
    boolean bundlesLead =
        valuations.areIdentical()
            || edgesEach <= (search.instance().isAdditive() ? FEW_ITEMS : SHORT);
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
        ask(place, place.signum() == 0 ? steps * GROWTH : steps, bundlesLead);
      }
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
                  capped,
                  heaviest,
                  agents,
                  steps / STEPS_A_SPLIT * agents,
                  search.search().context()));
        }
        return;
      }
      exceedsSupply(between(search.value(), Rational.HALF));
      exceedsSupply(ratio.above(supply).min(bound));
    }
  }

  /** Lowers the bound to the highest target that prices allow, which is mostly within reach. */
  private void descend(long steps) {
    Rational allowed = search.value();
    while (allowed.isBelow(bound)) {
      Rational target = between(allowed, Rational.HALF);
      if (!exceedsSupply(target)) {
        answers(target, () -> bundles.ruleOut(target, listingEffort(steps)));
      }
      allowed = target.isAtMost(bound) ? target : allowed;
    }
    for (int asked = 0; asked < MOST_QUESTIONS && isOpen(); asked++) {
      if (!answersByBundles(bound, steps)) {
        return;
      }
    }
  }

  /** Asks at one place between the value and the bound, until an answer takes too long. */
  private void ask(Rational place, long steps, boolean bundlesLead) {
    int refusals = 0;
    for (int asked = 0; asked < MOST_QUESTIONS && isOpen(); asked++) {
      boolean isLast = refusals == PATIENCE;
      Rational target = between(search.value(), isLast ? Rational.ZERO : place);
      if (!exceedsSupply(target)) {
        if (!decides(target, steps, bundlesLead) && !isLast) {
          return;
        }
        refusals = target.isAbove(bound) ? refusals + 1 : 0;
      }
    }
  }

  /** In a narrow gap several places name one target, which is asked again only with more effort. */
  private boolean decides(Rational target, long steps, boolean bundlesLead) {
    if (spent.getOrDefault(target, 0L) >= steps) {
      return false;
    }
    spent.put(target, steps);
    return (bundlesLead && answersByBundles(target, steps * GROWTH))
        || answers(target, () -> byEdges(target, effort(steps)));
  }

  private boolean answersByBundles(Rational target, long steps) {
    return answers(target, () -> bundles.decide(target, listingEffort(steps)));
  }

  private boolean exceedsSupply(Rational target) {
    Optional<ProvenBound> proof =
        Unconstrained.capped(search.instance(), best, target, search.budget());
    if (proof.isPresent()) {
      bound = bound.min(ratio.below(target));
      search.search().prove(proof.get());
    }
    return proof.isPresent();
  }

  private Answer byEdges(Rational target, Effort effort) {
    TargetProgram program = TargetProgram.onEdges(valuations, Demand.of(search.instance(), target));
    return TargetSearch.run(program, best.capped(target).dual(search.budget()), settings, effort)
        .opened(Derivation.step("edges").put("target", target).build());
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
                bound = ratio.below(target);
                search.prove(bound, proven.derivation());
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

  /** The checker lists the bundles again, and has a limit. */
  private Effort listingEffort(long steps) {
    return effort(Math.min(steps, FairProof.MOST_STEPS));
  }

  private Effort effort(long steps) {
    return new Effort(search.budget(), steps);
  }
}
