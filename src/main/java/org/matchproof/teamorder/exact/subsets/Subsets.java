package org.matchproof.teamorder.exact.subsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.approx.Incumbent;
import org.matchproof.teamorder.exact.Opening;
import org.matchproof.teamorder.exact.Side;

/**
 * Fills the matches one at a time. Partial line-ups of the same players have the same completions,
 * so only those are kept that no other dominates and that the {@link AdaptiveTable} cannot rule
 * out.
 */
public final class Subsets implements Method<TeamOrderInstance, LineUp> {
  /** Enough for 28 players, in 16 GB. */
  private static final double MOST_ENTRIES = 4e9;

  private static final int LABEL_OVERHEAD_BYTES = 300;

  @Override
  public String name() {
    return "subsets";
  }

  @Override
  public String summary() {
    return "undominated line-ups of each set of players, pruned by a table; up to about 26 players";
  }

  @Override
  public Optional<String> obstacle(TeamOrderInstance instance) {
    return AdaptiveTable.entries(instance) <= MOST_ENTRIES
        ? Optional.empty()
        : Optional.of("needs a smaller squad, as its table has a row for each set of players");
  }

  /** Returns the size of the table, with which the time grows. */
  public static double entries(TeamOrderInstance instance) {
    return AdaptiveTable.entries(instance);
  }

  @Override
  public void solve(Search<TeamOrderInstance, LineUp> search) {
    Incumbent incumbent = Opening.warmUp(search);
    Chances chances = incumbent.chances();
    Side side = Side.nearest(incumbent.value());
    AdaptiveTable table = new AdaptiveTable(chances, side, search.context());
    search.prove(table.bound(), Evidence.EXACT_SEARCH);
    double toBeat = side.score(incumbent.value()).doubleValue();
    double floor = toBeat - Math.abs(toBeat) * chances.margin() - Chances.TINY;
    int[] twin = twins(search.instance());
    Map<BitSet, List<Label>> layer = Map.of(new BitSet(), List.of(Label.empty(chances)));
    for (int match = 0; match < chances.matchCount(); match++) {
      Map<BitSet, List<Label>> next = new LinkedHashMap<>();
      long held = layer.values().stream().mapToLong(List::size).sum();
      for (Map.Entry<BitSet, List<Label>> group : layer.entrySet()) {
        Budget.reserve(held * (LABEL_OVERHEAD_BYTES + (double) Double.BYTES * match));
        BitSet used = group.getKey();
        for (int player = 0; player < twin.length; player++) {
          // Interchangeable players take their matches in order.
          if (!used.get(player) && (twin[player] == player || used.get(twin[player]))) {
            search.budget().check();
            BitSet after = (BitSet) used.clone();
            after.set(player);
            double[] outlook = table.outlook(match, after, player);
            for (Label label : group.getValue()) {
              if (label.expect(outlook) >= floor) {
                held +=
                    insert(
                        label.plus(match, player),
                        next.computeIfAbsent(after, key -> new ArrayList<>(2)));
              }
            }
          }
        }
      }
      layer = next;
    }
    layer.values().forEach(labels -> labels.forEach(label -> incumbent.consider(label.lineUp())));
    search.proveOptimal(Evidence.EXACT_SEARCH);
  }

  /** Returns for each player the previous one with the same chances, or else that player. */
  private static int[] twins(TeamOrderInstance instance) {
    Map<List<Rational>, Integer> latest = new HashMap<>();
    int[] twin = new int[instance.playerCount()];
    Arrays.setAll(
        twin,
        player ->
            Objects.requireNonNullElse(latest.put(instance.win().get(player), player), player));
    return twin;
  }

  /** Keeps the undominated labels, and returns by how many they have grown. */
  private static int insert(Label label, List<Label> rivals) {
    int before = rivals.size();
    if (rivals.stream().noneMatch(rival -> rival.dominates(label))) {
      rivals.removeIf(label::dominates);
      rivals.add(label);
    }
    return rivals.size() - before;
  }
}
