package org.matchproof.fair.approx;

import org.matchproof.core.solving.Algorithm;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;

/** An algorithm with a guarantee and fixed tie-breaking, and the words that describe it. */
abstract class NamedAlgorithm implements Algorithm<FairInstance, Allocation> {
  private final String name;
  private final String summary;
  private final String promise;

  NamedAlgorithm(String name, String summary, String promise) {
    this.name = name;
    this.summary = summary;
    this.promise = promise;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String summary() {
    return summary;
  }

  @Override
  public final String promise() {
    return promise;
  }

  @Override
  public final boolean isRepeatable() {
    return true;
  }
}
