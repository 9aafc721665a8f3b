package org.matchproof.teamorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntegerMatching;
import org.matchproof.graph.Matcher;
import org.matchproof.graph.Matchings;

/** Line-ups that come from one exact matching of players with opponents. */
@Internal
public final class LineUps {
  /** Marks a match that has no player yet. */
  public static final int OPEN = -1;

  private static final int MOST_LINE_UPS = 4_000_000;

  private LineUps() {}

  /** Counts the line-ups, or only until there are more than 4 million. */
  public static long count(TeamOrderInstance instance) {
    long count = 1;
    for (int match = 0; match < instance.matchCount() && count <= MOST_LINE_UPS; match++) {
      count *= instance.playerCount() - match;
    }
    return count;
  }

  /** Returns every line-up, unless there are more than 4 million. */
  public static Optional<Stream<LineUp>> every(TeamOrderInstance instance) {
    long count = count(instance);
    return count > MOST_LINE_UPS
        ? Optional.empty()
        : Optional.of(
            IntStream.range(0, (int) count).mapToObj(number -> numbered(instance, number)));
  }

  /** Each digit of the number, in a falling base, picks one of the players who are left. */
  private static LineUp numbered(TeamOrderInstance instance, int number) {
    List<Integer> left =
        new ArrayList<>(IntStream.range(0, instance.playerCount()).boxed().toList());
    int[] lineUp = new int[instance.matchCount()];
    int rest = number;
    for (int match = 0; match < lineUp.length; match++) {
      int digit = rest % left.size();
      rest /= left.size();
      lineUp[match] = left.remove(digit);
    }
    return LineUp.of(lineUp);
  }

  /** Returns a line-up with the most expected wins. */
  public static LineUp mostExpectedWins(TeamOrderInstance instance, Budget budget) {
    return mostExpectedWins(instance, (match, player) -> true, budget);
  }

  /** Returns a line-up that expects as many wins as any made of the pairings that pass a test. */
  public static LineUp mostExpectedWins(
      TeamOrderInstance instance, BiPredicate<Integer, Integer> test, Budget budget) {
    int matches = instance.matchCount();
    Graph all = graph(instance);
    int[] kept =
        IntStream.range(0, all.edgeCount())
            .filter(edge -> test.test(edge % matches, edge / matches))
            .toArray();
    List<Rational> weights =
        Arrays.stream(kept).mapToObj(edge -> instance.win(edge / matches, edge % matches)).toList();
    return of(
        instance,
        Arrays.stream(Matchings.heaviest(all.withEdges(kept), weights, budget).edges())
            .map(edge -> kept[edge])
            .toArray());
  }

  /**
   * Returns a largest matching of the pairs whose chance passes a test. Its vertices are the
   * players and then the opponents.
   */
  public static IntegerMatching largest(
      TeamOrderInstance instance, Predicate<Rational> test, Budget budget) {
    long[] weights =
        instance.win().stream()
            .flatMap(List::stream)
            .mapToLong(chance -> test.test(chance) ? 1 : Matcher.ABSENT)
            .toArray();
    return new Matcher(graph(instance), budget).heaviest(weights);
  }

  /** Returns a line-up that holds the edges of a matching. */
  public static LineUp of(TeamOrderInstance instance, int[] edges) {
    int matches = instance.matchCount();
    int[] players = new int[matches];
    Arrays.fill(players, OPEN);
    for (int edge : edges) {
      players[edge % matches] = edge / matches;
    }
    return LineUp.of(fill(players, matches));
  }

  /**
   * Returns so many places, of which the open ones and those beyond the given have gone to the
   * first unused players.
   */
  public static int[] fill(int[] players, int places) {
    BitSet used = new BitSet();
    Arrays.stream(players).filter(player -> player != OPEN).forEach(used::set);
    int[] filled = Arrays.copyOf(players, places);
    int next = OPEN;
    for (int place = 0; place < places; place++) {
      if (place >= players.length || players[place] == OPEN) {
        next = used.nextClearBit(next + 1);
        filled[place] = next;
      }
    }
    return filled;
  }

  /** The complete bipartite graph, with its edges in the order of the matrix. */
  private static Graph graph(TeamOrderInstance instance) {
    int matches = instance.matchCount();
    int[] ends = new int[2 * instance.playerCount() * matches];
    for (int edge = 0; 2 * edge < ends.length; edge++) {
      ends[2 * edge] = edge / matches;
      ends[2 * edge + 1] = instance.playerCount() + edge % matches;
    }
    return Graph.of(instance.playerCount() + matches, ends);
  }
}
