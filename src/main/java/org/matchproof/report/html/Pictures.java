package org.matchproof.report.html;

import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Internal;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Result;
import org.matchproof.core.Stopped;
import org.matchproof.core.checking.SilentAudit;
import org.matchproof.core.presenting.Drawing;
import org.matchproof.core.presenting.Explanation;

/** Draws one instance with any of its result's solutions. */
@Internal
public interface Pictures {
  /** Takes a solution's object as a result holds it, or none for the bare instance. */
  Optional<Drawing> draw(Optional<Node> solution);

  /**
   * Draws the instance of a result. An entry's solution gets the details that only the best has
   * saved.
   */
  static <I, S> Pictures of(Problem<I, S> problem, I instance, Result result) {
    I prepared = problem.auditFacts(instance, result.toJson().find("facts"), new SilentAudit());
    return solution ->
        problem.draw(
            prepared,
            solution
                .map(saved -> detailed(problem, prepared, saved))
                .orElse(Node.object().build()));
  }

  private static <I, S> Node detailed(Problem<I, S> problem, I prepared, Node saved) {
    try {
      Context brief = Context.unlimited().with(Budget.ofSeconds(2));
      Explanation explained =
          problem.explain(prepared, problem.readSolution(prepared, saved), brief);
      return Node.object().putAll(explained.details()).putAll(saved).build();
    } catch (Stopped slow) {
      return saved;
    }
  }
}
