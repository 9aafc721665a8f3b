package org.matchproof.core;

/**
 * What became of the proof that a run was asked for. Only {@code verify} tells whether it holds.
 */
public sealed interface ProofFile {
  /** The path that was asked for. */
  String path();

  /**
   * The file is complete.
   *
   * @param valuesLeftOut how many solutions' values it lacks, since proving them ran out of time
   */
  record Written(String path, long bytes, int valuesLeftOut) implements ProofFile {}

  /** The path is as it was before the run, and the result does not rest on it. */
  record Missing(String path, Cause cause, String reason) implements ProofFile {}

  /** Why a proof is missing. */
  enum Cause {
    /** The file could not be written, or its format cannot hold this proof. */
    FILE,
    /** The time or the memory ran out. */
    LIMIT,
    /** Our own fault. */
    FAULT
  }

  /** Whether a limit kept the proof, or a value in it, from being written. */
  default boolean isCutShort() {
    return this instanceof Written written
        ? written.valuesLeftOut() > 0
        : ((Missing) this).cause() == Cause.LIMIT;
  }

  @Internal
  static ProofFile read(Node saved) {
    String path = saved.get("path").text();
    return saved.find("error").isPresent()
        ? new Missing(path, saved.get("cause").choice(Cause.class), saved.get("error").text())
        : new Written(
            path,
            saved.get("bytes").rational().floor().longValue(),
            saved.find("valuesLeftOut").map(Node::count).orElse(0));
  }

  @Internal
  default Node write() {
    Node.Builder saved = Node.object().put("path", path());
    if (this instanceof Written written) {
      saved.put("bytes", written.bytes());
      if (written.valuesLeftOut() > 0) {
        saved.put("valuesLeftOut", written.valuesLeftOut());
      }
    } else if (this instanceof Missing missing) {
      saved.put("error", missing.reason()).put("cause", missing.cause());
    }
    return saved.build();
  }
}
