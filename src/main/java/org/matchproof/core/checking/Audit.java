package org.matchproof.core.checking;

/** Collects what {@code verify} finds. A claim that fails its check throws {@link Refuted}. */
public interface Audit {
  /** Records a claim that was checked in exact arithmetic. */
  void proved(String claim);

  /** Records a claim that cannot be checked without searching again. */
  void trusted(String claim);
}
