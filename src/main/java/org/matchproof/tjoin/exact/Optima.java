package org.matchproof.tjoin.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.graph.Metric;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.check.EvenSets;
import org.matchproof.tjoin.check.PairShares;

/** Lists the optimal choices: every combination of the parts' own, by the table of even sets. */
public final class Optima {
  /** So many best sets of one part are kept. */
  private static final int MOST_SETS = 200_000;

  /** The best sets of a part with one share of the pairs. */
  private static final class Best {
    final Region part;
    final int pairs;
    final List<int[]> sets = new ArrayList<>();
    Rational cost = Rational.ZERO;

    Best(Region part, OptionalInt share, Budget budget) {
      this.part = part;
      this.pairs = share.orElse(0);
      Metric metric = part.metric(budget);
      EvenSets.forEachAbove(
          metric,
          share,
          () -> isFull() ? metric.grid().floor(cost) : metric.grid().ceil(cost) - 1,
          set -> consider(set, part.cost(set, budget)),
          budget);
    }

    boolean isFull() {
      return sets.size() > MOST_SETS;
    }

    private void consider(int[] set, Rational value) {
      if (value.isAbove(cost)) {
        cost = value;
        sets.clear();
      }
      if (value.equals(cost) && !isFull()) {
        sets.add(set.clone());
      }
    }
  }

  private final List<List<Best>> byPart = new ArrayList<>();

  /** For the first so many parts, the most that each number of pairs can cost in them. */
  private final List<Map<Integer, Rational>> most;

  private final BitSet chosen = new BitSet();
  private final Consumer<Selection> sink;

  private Optima(TJoinInstance instance, Budget budget, Consumer<Selection> sink) {
    this.sink = sink;
    PairShares shares = new PairShares(instance);
    for (int i = 0; i < instance.parts().size(); i++) {
      Region part = instance.parts().get(i);
      byPart.add(shares.of(i).stream().map(share -> new Best(part, share, budget)).toList());
    }
    most =
        shares.totals((part, share) -> byPart.get(part).get(shares.of(part).indexOf(share)).cost);
  }

  public static Optional<String> obstacle(TJoinInstance instance) {
    return instance.parts().stream()
            .allMatch(part -> Enumerate.isFeasible(part.size(), instance.pairs()))
        ? Optional.empty()
        : Optional.of("needs blocks of up to about 30 vertices, or few pairs");
  }

  public static void list(
      TJoinInstance instance, Rational optimum, Budget budget, Consumer<Selection> sink) {
    new Optima(instance, budget, sink)
        .combine(instance.parts().size(), instance.pairs().orElse(0), optimum);
  }

  /** Goes through the choices in the first so many parts that have these pairs and this cost. */
  private void combine(int parts, int pairs, Rational cost) {
    if (parts == 0) {
      sink.accept(Selection.of(chosen));
      return;
    }
    for (Best best : byPart.get(parts - 1)) {
      Rational rest = cost.subtract(best.cost);
      if (rest.equals(most.get(parts - 1).get(pairs - best.pairs))) {
        for (int[] set : best.sets) {
          best.part.flip(set, chosen);
          combine(parts - 1, pairs - best.pairs, rest);
          best.part.flip(set, chosen);
        }
        if (best.isFull()) {
          throw new Stopped(Stop.WORK_LIMIT, "one block has too many optima");
        }
      }
    }
  }
}
