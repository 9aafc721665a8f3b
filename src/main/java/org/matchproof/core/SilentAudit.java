package org.matchproof.core;

/**
 * For callers that want what a check returns, and no account of it. A refutation is still thrown.
 */
@Internal
public final class SilentAudit implements Audit {
  @Override
  public void proved(String claim) {}

  @Override
  public void trusted(String claim) {}
}
