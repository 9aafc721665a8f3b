package org.matchproof.core.solving;

/** An exact method. Given time and memory, it closes the gap. */
public interface Method<I, S> extends Search.Step<I, S> {
  /** Whether it hands over a certificate or a {@link Derivation} with its bounds. */
  default boolean proves(I instance) {
    return false;
  }
}
