package org.matchproof.core.solving;

/** What a parameter belongs to. */
public enum Scope {
  /** It sets or overrides the instance's key of that name. */
  INSTANCE,
  /** It steers methods or algorithms, through {@link org.matchproof.core.Settings#options}. */
  RUN,
  /** It shapes a generated instance. */
  FAMILY,
  /** It narrows the instances among which a hunt looks. */
  HUNT
}
