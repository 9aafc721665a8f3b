package org.matchproof.teamorder.exact.fourier;

import java.util.List;
import java.util.function.IntFunction;
import org.matchproof.teamorder.check.Form;
import org.matchproof.teamorder.check.Levels;
import org.matchproof.teamorder.check.Region;
import org.matchproof.teamorder.check.Span;

/** A weighted mean of line-ups, the largest share first. */
record Mixture(List<int[]> lineUps, List<Double> shares) {
  static Mixture of(int[] lineUp) {
    return new Mixture(List.of(lineUp), List.of(1.0));
  }

  /** Returns a line-up's value of a form. */
  static Span sum(Region region, Form form, int[] lineUp) {
    IntFunction<Span> table = region.table(form);
    long low = 0;
    long high = 0;
    for (int match = 0; match < lineUp.length; match++) {
      Span share = table.apply(region.levels().of(match, lineUp[match]));
      low += share.low();
      high += share.high();
    }
    return new Span(low, high);
  }

  /** Returns the mean of a form that is no cut, in the ends of a span. */
  double mean(Region region, Form form) {
    double mean = 0;
    for (int i = 0; i < lineUps.size(); i++) {
      mean += shares.get(i) * sum(region, form, lineUps.get(i)).middle();
    }
    return mean;
  }

  /** Returns, for each level, the mean number of matches that reach it. */
  double[] counts(Levels levels) {
    double[] counts = new double[levels.count()];
    for (int i = 0; i < lineUps.size(); i++) {
      int[] lineUp = lineUps.get(i);
      for (int match = 0; match < lineUp.length; match++) {
        counts[levels.of(match, lineUp[match])] += shares.get(i);
      }
    }
    for (int level = counts.length - 1; level > 0; level--) {
      counts[level - 1] += counts[level];
    }
    return counts;
  }
}
