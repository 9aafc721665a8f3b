package org.matchproof.study;

import org.matchproof.core.solving.Algorithm;

/** Something whose solution is to be measured: one of the problem's algorithms, or the user's. */
record Entrant<I, S>(Algorithm<I, S> algorithm, boolean isUsers) {
  static <I, S> Entrant<I, S> own(Algorithm<I, S> algorithm) {
    return new Entrant<>(algorithm, false);
  }

  static <I, S> Entrant<I, S> users(Algorithm<I, S> algorithm) {
    return new Entrant<>(algorithm, true);
  }
}
