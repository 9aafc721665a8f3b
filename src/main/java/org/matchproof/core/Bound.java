package org.matchproof.core;

/** A way to bound the optimum without finding it. */
@Internal
public interface Bound<I> extends Tool<I> {
  /** Returns a proven bound, or throws {@link Stopped}. */
  Proof prove(I instance, Context context);
}
