package org.matchproof.core;

/** What a bound rests on, strongest first. */
public enum Evidence {
  /** Data in the result, from which {@code verify} proves the bound again. */
  CERTIFICATE,
  /** A proof file, from which {@code verify} proves the bound again. */
  PROOF,
  /** A complete search in integer or safely rounded arithmetic. */
  EXACT_SEARCH,
  /** A MIP solver's word, widened by its tolerance. */
  FLOATING_POINT;

  /** Returns the evidence for a claim that needs both. */
  public Evidence weaker(Evidence other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
