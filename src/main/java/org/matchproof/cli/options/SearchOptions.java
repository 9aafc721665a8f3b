package org.matchproof.cli.options;

import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every command that searches for an optimum. */
public final class SearchOptions {
  @Mixin public LimitOptions limits = new LimitOptions();

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "Stop at this relative gap, such as 0.01.")
  Rational gap = Rational.ZERO;

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "auto (default), ilp, enumerate, or a problem's own; see list.")
  String method = Settings.AUTO;

  @Option(
      names = "--cross-check",
      description = "Solve again by an independent method; disagreement is exit 1.")
  boolean crossCheck;

  public Settings settings() {
    return limits.settings().withGap(gap).withMethod(method).withCrossCheck(crossCheck);
  }
}
