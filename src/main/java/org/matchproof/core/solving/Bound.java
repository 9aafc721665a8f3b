package org.matchproof.core.solving;

import java.util.Set;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;

/** A way to bound the optimum without finding it. */
public interface Bound<I> extends Tool<I> {
  /** Returns a proven bound, or throws {@link Stopped}. */
  ProvenBound prove(Definition<I, ?> problem, I instance, Context context);

  /** The kinds of certificate that it issues. Under its name {@code verify} refutes any other. */
  default Set<String> certificateKinds() {
    return Set.of(name());
  }
}
