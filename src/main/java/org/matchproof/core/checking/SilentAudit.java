package org.matchproof.core.checking;

/**
 * For callers that want what a check returns, and no account of it. A refutation is still thrown.
 */
public final class SilentAudit implements Audit {
  @Override
  public void proved(String claim) {}

  @Override
  public void trusted(String claim) {}
}
