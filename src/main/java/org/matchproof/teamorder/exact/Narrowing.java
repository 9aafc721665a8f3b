package org.matchproof.teamorder.exact;

import java.util.List;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.approx.Incumbent;
import org.matchproof.teamorder.approx.Pairings;

/**
 * Closes an {@link Enclosure} in on the best line-ups. Tangents help only once the boxes are fairly
 * small, so tail inequalities go first, and then if need be refutations of extreme means and
 * variances.
 */
final class Narrowing {
  /** With an error below this, the boxes are not what holds the majorant back. */
  private static final double CLOSE = 1e-6;

  /** A round of slabs must leave less than this share of the error for another to follow. */
  private static final double PROGRESS = 0.8;

  /** The thinnest slab to try, as a share of the way up to the incumbent's. */
  private static final double THINNEST = 0.1;

  private static final int MOST_SLABS = 8;

  private final Search<TeamOrderInstance, LineUp> search;
  private final Incumbent incumbent;
  private final Spectrum spectrum;
  private final Enclosure enclosure;

  private Narrowing(Search<TeamOrderInstance, LineUp> search, Incumbent incumbent) {
    this.search = search;
    this.incumbent = incumbent;
    Pairings shortlist = Pairings.shortlist(search.instance());
    this.spectrum = new Spectrum(incumbent, shortlist, search.budget());
    this.enclosure = new Enclosure(incumbent, shortlist, spectrum, search.context());
  }

  /**
   * Reports to the search each bound that it finds. The incumbent must be above 0 and the optimum
   * below 1, as in any search that has started and is not settled.
   */
  static Enclosure run(Search<TeamOrderInstance, LineUp> search, Incumbent incumbent) {
    return new Narrowing(search, incumbent).narrow();
  }

  private Enclosure narrow() {
    Chances chances = incumbent.chances();
    if (incumbent.value().isAtMost(Rational.HALF)) {
      narrow(Cut.chernoff(incumbent, enclosure.pairings(), spectrum.logRadius()));
      shaveAll(0);
    } else {
      narrow(Cut.median(chances));
      if (enclosure.error() > CLOSE) {
        Cut.reverseChernoff(incumbent, enclosure.pairings(), search.budget())
            .ifPresent(this::narrow);
      }
      shaveAll(chances.target() - 1);
    }
    return enclosure;
  }

  private void narrow(Cut cut) {
    if (!enclosure.restrict(cut)
        || !enclosure.contract(bound -> search.prove(bound, Evidence.EXACT_SEARCH))) {
      throw new IllegalStateException("a cut removed the best line-up");
    }
  }

  /** Shaves the mean from below and the variance from both sides, for as long as that pays. */
  private void shaveAll(double leastMean) {
    Chances chances = incumbent.chances();
    List<Pairings.Weight> measures =
        List.of(
            chances::win, chances::variance, (match, player) -> -chances.variance(match, player));
    double[] least = {leastMean, 0, -chances.matchCount() / 4.0};
    double before;
    do {
      before = enclosure.error();
      for (int i = 0; i < least.length; i++) {
        least[i] = shave(measures.get(i), least[i]);
      }
    } while (enclosure.error() < PROGRESS * before);
  }

  /**
   * Supposes that a measure is at most a little above its known least, and on a contradiction
   * raises that. Returns the new least.
   */
  private double shave(Pairings.Weight measure, double knownLeast) {
    Pairings.Weight negated = (match, player) -> -measure.of(match, player);
    double least = knownLeast;
    double share = 0.5;
    for (int slab = 0;
        slab < MOST_SLABS && share >= THINNEST && enclosure.error() > CLOSE;
        slab++) {
      double limit = least + share * (measure.sum(incumbent.lineUp()) - least);
      Enclosure below = enclosure.copy();
      if (below.restrict(new Cut(negated, -limit)) && below.contract(bound -> {})) {
        share /= 2;
      } else {
        least = limit;
        narrow(new Cut(measure, least));
      }
    }
    return least;
  }
}
