package org.matchproof.cli.options;

import java.util.Optional;
import org.matchproof.core.Settings;
import org.matchproof.mip.Solver;
import picocli.CommandLine.Option;

/** The flags of every command that runs a solver. */
public final class LimitOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Wall seconds for each instance, everything included. Default: 60.")
  double timeLimit = Settings.defaults().timeLimit();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: all cores. With one thread a finished run repeats exactly.")
  public int threads = Settings.defaults().threads();

  @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
  long seed;

  @Option(
      names = "--solver",
      paramLabel = "S",
      description =
          "The solver for integer programs; see list. Default: whichever suits the model.")
  Optional<String> solver = Optional.empty();

  public Settings settings() {
    Settings settings =
        Settings.defaults().withTimeLimit(timeLimit).withThreads(threads).withSeed(seed);
    solver.ifPresent(Solver::named);
    return solver.map(settings::withSolver).orElse(settings);
  }
}
