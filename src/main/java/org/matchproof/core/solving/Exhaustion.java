package org.matchproof.core.solving;

import java.util.Optional;
import org.matchproof.core.Definition;
import org.matchproof.core.Interval;
import org.matchproof.core.checking.Exhaustive;

/** The method {@code enumerate} of a problem that has none of its own. */
public record Exhaustion<I, S>(Definition<I, S> problem) implements Method<I, S> {
  @Override
  public String name() {
    return "enumerate";
  }

  @Override
  public String summary() {
    return "values every solution";
  }

  @Override
  public Optional<String> obstacle(I instance) {
    return problem.everySolution(instance).isPresent()
        ? Optional.empty()
        : Optional.of("needs a smaller instance");
  }

  @Override
  public boolean proves(I instance) {
    return true;
  }

  @Override
  public void solve(Search<I, S> search) {
    Exhaustive.value(
        problem,
        search.instance(),
        search.budget(),
        (solution, value) -> search.offerValued(solution, Interval.point(value)));
    search.proveOptimal(Derivation.EXHAUSTION);
  }
}
