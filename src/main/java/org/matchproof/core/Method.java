package org.matchproof.core;

/** An exact method. Given time and memory, it closes the gap. */
@Internal
public interface Method<I, S> extends Tool<I> {
  /**
   * Reports solutions and bounds to the search as they come, so that it can be stopped anywhere.
   * Returning with a gap left means that rounding or a tolerance left it; at any other limit the
   * method throws {@link Stopped}.
   */
  void solve(Search<I, S> search);
}
