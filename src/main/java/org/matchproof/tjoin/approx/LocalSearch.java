package org.matchproof.tjoin.approx;

import java.util.BitSet;
import java.util.List;
import org.matchproof.core.Context;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.tjoin.Join;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;

/** Improves greedy's choice by {@link Toggles}, in each block, or with pairs in each component. */
public final class LocalSearch implements Algorithm<TJoinInstance, Selection> {
  /** Enough to reach a local optimum on a few hundred vertices. */
  private static final long MOST_WORK = 200_000_000;

  @Override
  public String name() {
    return "local-search";
  }

  @Override
  public String summary() {
    return "from greedy, toggle two vertices while that helps";
  }

  @Override
  public Selection run(TJoinInstance instance, Context context) {
    Selection start = new Greedy().run(instance, context);
    boolean keepSize = instance.pairs().isPresent();
    List<int[]> sets = Join.byPart(instance, start);
    BitSet chosen = new BitSet();
    for (int i = 0; i < sets.size(); i++) {
      Region part = instance.parts().get(i);
      Toggles toggles =
          new Toggles(part.metric(context.budget()), sets.get(i), keepSize, context.budget());
      toggles.climb(MOST_WORK);
      part.flip(toggles.chosen(), chosen);
    }
    return Selection.of(chosen);
  }
}
