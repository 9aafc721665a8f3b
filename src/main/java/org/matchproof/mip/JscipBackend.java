package org.matchproof.mip;

import java.util.function.Consumer;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.mip.natives.Jscip;
import org.matchproof.mip.natives.Watchdog;

/** The user's own SCIP, through JSCIPOpt. */
final class JscipBackend implements Backend {
  /** What OR-Tools sets for its SCIP, and what {@link FloatModel} allows for. */
  private static final double TOLERANCE = 1e-7;

  private final Jscip api = Jscip.installed();

  @Override
  public Answer solve(Model model, Context context, boolean wary, Consumer<Answer> listener) {
    Budget budget = context.budget();
    try (JscipProgram program = new JscipProgram(api, new FloatModel(model, budget))) {
      ScipParameters.of(context, wary).forEach(program::set);
      program.set("numerics/feastol", TOLERANCE);
      program.set("numerics/dualfeastol", TOLERANCE);
      program.load(budget);
      program.set("limits/time", ScipParameters.seconds(budget));
      return Watchdog.guard(budget, program::interrupt, program::solve);
    }
  }
}
