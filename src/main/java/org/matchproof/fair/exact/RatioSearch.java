package org.matchproof.fair.exact;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.matchproof.core.Budget;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Search;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.Share;
import org.matchproof.fair.approx.Bundles;
import org.matchproof.fair.check.Certificates;

/**
 * A search under the goal {@code max-min} or {@code mms}, seen as one for the {@link LeastRatio}.
 */
public record RatioSearch(Search<FairInstance, Allocation> search, LeastRatio ratio) {
  /**
   * Runs a method. If a gap is left because a limit cut the search for a share short, that limit is
   * why the run ends.
   */
  public static void run(Search<FairInstance, Allocation> search, Consumer<RatioSearch> method) {
    if (Certificates.ratioIsOne(search.instance())) {
      search.offer(search.instance().shares().get(0).witness());
    } else {
      method.accept(new RatioSearch(search, new LeastRatio(search.instance())));
    }
    for (Share share : search.instance().shares()) {
      if (share.stop().isLimit() && !search.isSettled()) {
        throw new Stopped(share.stop());
      }
    }
  }

  public FairInstance instance() {
    return search.instance();
  }

  public Budget budget() {
    return search.budget();
  }

  /** The least ratio of the best allocation so far. */
  public Rational value() {
    return search.value().orElse(Rational.ZERO);
  }

  /** Offers disjoint bundles, with whatever they leave dealt out. */
  public void offer(List<BitSet> bundles) {
    search.offer(Bundles.of(instance(), bundles, budget()).deal());
  }

  public void offerMatchings(List<int[]> matchings) {
    offer(matchings.stream().map(instance().valuations()::ends).toList());
  }

  /** Records a bound on the least ratio. */
  public void prove(Rational most, Evidence evidence) {
    search.prove(ratio.ceiling(most), instance().withThatOfShares(evidence));
  }

  /** Records the bound of an exact search on the least ratio. */
  public void prove(Rational most, Derivation derivation) {
    if (search.isProving()) {
      search.prove(ratio.ceiling(most), derivation);
    } else {
      prove(most, Evidence.EXACT_SEARCH);
    }
  }
}
