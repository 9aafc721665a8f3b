package org.matchproof.mip;

import java.util.Map;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;

/** The parameters that SCIP gets, whichever way it is reached. */
final class ScipParameters {
  private ScipParameters() {}

  /** Returns SCIP's time. It tells nothing until it ends, so it ends a little before the budget. */
  static double seconds(Budget budget) {
    return budget.secondsLeft() - Math.min(0.5, 0.05 * budget.secondsLeft());
  }

  /** Returns values by name. Each is a Boolean, an Integer or a Double, as SCIP types it. */
  static Map<String, Object> of(Context context, boolean wary) {
    return Map.of(
        // SCIP would otherwise take Ctrl-C for itself.
        "misc/catchctrlc",
        false,
        "limits/memory",
        (double) (Runtime.getRuntime().maxMemory() >> 20),
        "randomization/randomseedshift",
        Long.hashCode(context.settings().seed()) & 0xFFFFFF,
        "presolving/maxrounds",
        wary ? 0 : -1);
  }
}
