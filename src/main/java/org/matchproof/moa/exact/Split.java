package org.matchproof.moa.exact;

/** A distinction of two cases, a lower and an upper one, that together hold every matching. */
interface Split {
  /** A small number that is the same for splits that tend to work alike. */
  int kind();

  /** The organization that it concerns. */
  int organization();

  /** Returns how much of the flow, from 0 to 1, is in the lower case. */
  double lower(DualSimplex simplex);

  /** Restricts the simplex to one case. */
  void keep(DualSimplex simplex, boolean upper);
}
