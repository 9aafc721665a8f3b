package org.matchproof.teamorder.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Workers;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.approx.Incumbent;
import org.matchproof.teamorder.approx.Pairings;
import org.matchproof.teamorder.approx.PricedLineUp;

/**
 * Pairings and boxes that hold the line-ups that are at least as good as the incumbent and meet the
 * cuts made so far. A cut rules out pairings and shrinks the boxes of the {@link Spectrum}. Smaller
 * boxes give a closer majorant, which is the next cut. The majorant's error is quadratic in the
 * size of the boxes, so each round gains more than the last.
 */
final class Enclosure {
  /** A round must leave less than this share of the error for another to follow. */
  private static final double PROGRESS = 0.95;

  /** Harmonics that together make at most this share of the error keep their boxes in a round. */
  private static final double IGNORED_SHARE = 0.01;

  /** A majorant that errs by more than this many times the score is of no use. */
  private static final double USELESS = 1e9;

  private final Incumbent incumbent;
  private final Context context;
  private final Spectrum spectrum;
  private Pairings pairings;

  Enclosure(Incumbent incumbent, Pairings pairings, Spectrum spectrum, Context context) {
    this.incumbent = incumbent;
    this.pairings = pairings;
    this.spectrum = spectrum;
    this.context = context;
  }

  Enclosure copy() {
    return new Enclosure(incumbent, pairings, new Spectrum(spectrum), context);
  }

  Pairings pairings() {
    return pairings;
  }

  /** By how much the majorant may overrate a line-up, as a share of about the incumbent's score. */
  double error() {
    return spectrum.error();
  }

  /** Gives up the line-ups that miss a cut, and tells whether any may be left. */
  boolean restrict(Cut cut) {
    return pairings
        .heaviest(cut.weight(), context.budget())
        .map(best -> restrict(cut, best))
        .orElse(false);
  }

  /**
   * Cuts by the majorant for as long as that pays, and tells whether any line-up may be left.
   *
   * @param bounds hears of each bound on the value of the line-ups in here
   */
  boolean contract(Consumer<Rational> bounds) {
    double previous = USELESS;
    while (error() < PROGRESS * previous) {
      previous = error();
      Spectrum.Majorant majorant = spectrum.majorant(pairings, context.budget());
      Optional<PricedLineUp> best = pairings.heaviest(majorant.weight(), context.budget());
      if (best.isEmpty()) {
        return false;
      }
      incumbent.consider(best.get().lineUp());
      bounds.accept(spectrum.bound(best.get().bound() + majorant.constant()));
      if (!restrict(cut(majorant), best.get())) {
        return false;
      }
    }
    return true;
  }

  /** Makes the incumbent optimal, if this holds all the line-ups that are as good. */
  void exhaust(long mostSteps) {
    Budget budget = context.budget();
    if (holdsNoBetterChances()) {
      return;
    }
    Schedule schedule = Schedule.narrow(pairings);
    Sweep.Guide guide = (turn, used, player) -> Optional.of(Label::summary);
    if (error() < USELESS) {
      Cut cut = cut(spectrum.majorant(pairings, budget));
      guide =
          new TangentGuide(
              spectrum.harmonics(),
              schedule,
              pairings.heaviest(cut.weight(), budget).orElseThrow(),
              cut.least(),
              budget);
    }
    new Sweep(incumbent, schedule, guide, new Effort(budget, mostSteps)).run();
  }

  /**
   * Whether for no chance a line-up here has more matches at least that likely than the incumbent.
   * This settles the ties of coarse estimates, which can be too many to sweep.
   */
  private boolean holdsNoBetterChances() {
    TeamOrderInstance instance = incumbent.chances().instance();
    int[] lineUp = incumbent.lineUp();
    return IntStream.range(0, lineUp.length)
        .boxed()
        .flatMap(
            match ->
                Arrays.stream(pairings.options(match))
                    .mapToObj(player -> instance.win(player, match)))
        .distinct()
        .<Pairings.Weight>map(
            least -> (match, player) -> instance.win(player, match).isAtLeast(least) ? 1 : 0)
        .allMatch(
            count ->
                pairings.heaviest(count, context.budget()).orElseThrow().bound()
                    < count.sum(lineUp) + 1);
  }

  private Cut cut(Spectrum.Majorant majorant) {
    return new Cut(
        majorant.weight(),
        Math.nextDown(spectrum.scoreBelow(incumbent.value()) - majorant.constant()));
  }

  private boolean restrict(Cut cut, PricedLineUp best) {
    if (best.bound() < cut.least()) {
      return false;
    }
    pairings = pairings.reaching(best, cut.least());
    List<Box.Edge> edges = List.of(Box.Edge.values());
    List<Probe> probes =
        edges.stream().map(edge -> new Probe(pairings, cut, best.lineUp())).toList();
    double ignored = IGNORED_SHARE * Math.min(error(), 1) / spectrum.harmonics().size();
    List<Harmonic> harmonics = spectrum.harmonics();
    for (int k = 0; k < harmonics.size(); k++) {
      Harmonic harmonic = harmonics.get(k);
      if (k >= 2) {
        harmonic.follow(harmonics.get(0), harmonics.get(k - 1));
      }
      if (!harmonic.isEmpty() && harmonic.tangent().error() > ignored) {
        List<Pairings.Weight> directions =
            edges.stream().map(edge -> harmonic.towards(edge, pairings)).toList();
        Workers.forEach(
            edges.size(),
            context.settings().threads(),
            i ->
                harmonic.confine(
                    edges.get(i), probes.get(i).bound(directions.get(i), context.budget())));
      }
      if (harmonic.isEmpty()) {
        return false;
      }
    }
    probes.forEach(probe -> incumbent.consider(probe.inside()));
    return true;
  }
}
