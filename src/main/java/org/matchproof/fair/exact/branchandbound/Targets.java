package org.matchproof.fair.exact.branchandbound;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Effort;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;
import org.matchproof.fair.check.Certificates;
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

  /** Where the targets lie between the value and the bound. */
  private static final List<Rational> PLACES =
      List.of(Rational.HALF, Rational.of(3, 4), Rational.of(1, 4));

  private final RatioSearch search;
  private final LeastRatio ratio;
  private final Valuations valuations;
  private final Utility best;
  private final Optional<Claims> claims;
  private Rational bound;

  Targets(RatioSearch search) {
    this.search = search;
    this.ratio = search.ratio();
    this.valuations = search.instance().valuations();
    this.best = Certificates.weights(search.instance());
    this.claims =
        valuations.areIdentical()
            ? Optional.empty()
            : Optional.of(new Claims(valuations, ratio.agents()));
    this.bound = ratio.atMost(best.ofAll(search.budget()).divide(ratio.agents().size()));
  }

  /** Throws {@link Stopped} rather than give one question more than so many steps. */
  void solve(long mostSteps) {
    for (long steps = FIRST_EFFORT;
        isOpen();
        steps = Math.min(steps, Long.MAX_VALUE / GROWTH / GROWTH) * GROWTH) {
      if (steps > mostSteps) {
        throw new Stopped(Stop.WORK_LIMIT);
      }
      for (Rational place : PLACES) {
        for (int asked = 0; asked < MOST_QUESTIONS && isOpen(); asked++) {
          Rational target =
              ratio.above(search.value().add(bound.subtract(search.value()).multiply(place)));
          if (!decides(target, steps)) {
            break;
          }
        }
      }
      for (int asked = 0; asked < MOST_QUESTIONS && isOpen(); asked++) {
        if (!decides(ratio.above(search.value()), steps * GROWTH)) {
          break;
        }
      }
    }
    search.prove(bound, Evidence.EXACT_SEARCH);
  }

  private boolean isOpen() {
    return search.value().isBelow(bound);
  }

  private boolean decides(Rational target, long steps) {
    Utility capped = best.capped(target);
    int[] heaviest = capped.matching(search.budget());
    if (capped.weight(heaviest).isBelow(target.multiply(ratio.agents().size()))) {
      bound = ratio.below(target);
      search
          .search()
          .prove(
              Certificates.proof(
                  search.instance(),
                  Certificates.cap(search.instance(), target, capped.dual(search.budget()))));
      return true;
    }
    return search
        .search()
        .attempt(
            () -> {
              Effort effort = new Effort(search.budget(), steps);
              if (!(claims.isPresent()
                  ? reachByClaims(claims.get(), target, effort)
                  : reachByBundles(heaviest, target, effort))) {
                bound = ratio.below(target);
                search.prove(bound, Evidence.EXACT_SEARCH);
              }
            });
  }

  private boolean reachByClaims(Claims claims, Rational target, Effort effort) {
    AtomicBoolean found = new AtomicBoolean();
    new ClaimTree(claims, effort, coverage -> {})
        .exhaust(
            () -> new CoverRules(search, claims, target, found),
            Double.POSITIVE_INFINITY,
            search.search().settings().threads());
    return found.get();
  }

  /** A heaviest matching alone is often enough, and is much quicker to split. */
  private boolean reachByBundles(int[] heaviest, Rational target, Effort effort) {
    int[] all = IntStream.range(0, valuations.graph().edgeCount()).toArray();
    if (heaviest.length < all.length) {
      search
          .search()
          .attempt(() -> split(heaviest, target, new Effort(search.budget(), effort.left() / 4)));
    }
    return search.value().isAtLeast(target) || split(all, target, effort);
  }

  private boolean split(int[] edges, Rational target, Effort effort) {
    Optional<List<int[]>> matchings = BinCover.find(valuations, edges, target, effort);
    matchings.ifPresent(search::offerMatchings);
    return matchings.isPresent();
  }
}
