package org.matchproof.search;

/**
 * How a tree is searched. None of it bears on what is proven.
 *
 * @param trials the most splits of a node that are tried out before one is chosen
 * @param reliable the observations after which a kind of split is no longer tried out
 * @param lean a dive goes above a split whose value is this far above the threshold; NaN takes the
 *     side with the better estimate
 * @param patience a dive ends when its estimate has gone this share of the way from the best open
 *     node's to the cutoff
 * @param firstHope if positive, the search runs in passes, the first of which looks only this far
 *     from the root's estimate
 */
public record Tuning(int trials, int reliable, double lean, double patience, double firstHope) {
  public static final Tuning DEFAULT = new Tuning(6, 2, 0.3, 1, 0);

  public Tuning withTrials(int trials, int reliable) {
    return new Tuning(trials, reliable, lean, patience, firstHope);
  }

  public Tuning withLean(double lean) {
    return new Tuning(trials, reliable, lean, patience, firstHope);
  }

  public Tuning withPatience(double patience) {
    return new Tuning(trials, reliable, lean, patience, firstHope);
  }

  public Tuning withFirstHope(double firstHope) {
    return new Tuning(trials, reliable, lean, patience, firstHope);
  }
}
