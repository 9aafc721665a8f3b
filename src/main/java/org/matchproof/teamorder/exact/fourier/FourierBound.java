package org.matchproof.teamorder.exact.fourier;

import java.util.Set;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.exact.Opening;

/** The bound of the first branches of the {@link Tree}, or the best that it reaches in the time. */
public record FourierBound(Definition<TeamOrderInstance, LineUp> definition)
    implements Bound<TeamOrderInstance> {
  private static final int BRANCHES = 20;

  @Override
  public String name() {
    return "fourier";
  }

  @Override
  public String summary() {
    return "a heaviest line-up under a linear function that lies above the value of every good one";
  }

  @Override
  public Set<String> certificateKinds() {
    return Set.of("cover", "best-players");
  }

  @Override
  public ProvenBound prove(
      Definition<TeamOrderInstance, ?> problem, TeamOrderInstance instance, Context context) {
    Search<TeamOrderInstance, LineUp> search = new Search<>(definition, instance, context);
    try {
      Opening.start(search);
      if (!search.isSettled()) {
        Tree.search(search, Opening.warmUp(search), BRANCHES);
      }
    } catch (Stopped stopped) {
      return search.standing().bound().orElseThrow(() -> stopped);
    }
    return search.standing().bound().orElseThrow();
  }
}
