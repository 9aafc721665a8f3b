package org.matchproof.tjoin.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Search;
import org.matchproof.tjoin.Join;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.check.PairShares;

/**
 * An instance as its {@link Piece}s, and the way from their progress back to the whole.
 *
 * <p>The optimum adds up over blocks. With {@code pairs} it does not, so each component is solved
 * for each number of pairs that it might take, and a knapsack shares the pairs out.
 */
public final class Pieces {
  /**
   * Progress on smaller pieces is reported in bulk, since each report values the whole solution.
   */
  private static final int REPORTED_SIZE = 20;

  private final Search<TJoinInstance, Selection> search;
  private final OptionalInt pairs;
  private final List<int[]> shares;
  private final List<List<Piece>> byPart = new ArrayList<>();

  public Pieces(Search<TJoinInstance, Selection> search) {
    this.search = search;
    TJoinInstance instance = search.instance();
    this.pairs = instance.pairs();
    this.shares =
        pairs.isPresent() ? PairShares.choices(instance.parts(), pairs.getAsInt()) : List.of();
    Selection start = search.best().orElseGet(() -> firstChoice(instance));
    List<int[]> sets = Join.byPart(instance, start);
    for (int i = 0; i < sets.size(); i++) {
      Region part = instance.parts().get(i);
      int[] own = sets.get(i);
      byPart.add(
          pairs.isEmpty()
              ? List.of(piece(part, pairs, own))
              : Arrays.stream(shares.get(i))
                  .mapToObj(
                      share ->
                          piece(
                              part,
                              OptionalInt.of(share),
                              own.length == 2 * share
                                  ? own
                                  : IntStream.range(0, 2 * share).toArray()))
                  .toList());
    }
  }

  /**
   * Returns some solution at once: the ends of the bridges, or the first vertices that can be
   * paired.
   */
  public static Selection firstChoice(TJoinInstance instance) {
    BitSet chosen = new BitSet();
    int left = instance.pairs().orElse(0);
    for (Region part : instance.parts()) {
      int share =
          instance.pairs().isPresent() ? Math.min(left, part.size() / 2) : part.size() == 2 ? 1 : 0;
      part.flip(IntStream.range(0, 2 * share).toArray(), chosen);
      left -= share;
    }
    return Selection.of(chosen);
  }

  private Piece piece(Region part, OptionalInt share, int[] start) {
    search.budget().check();
    return new Piece(
        part, share, start, search.budget(), part.size() < REPORTED_SIZE ? () -> {} : this::report);
  }

  /** Returns the pieces that are not solved, the smallest first. */
  List<Piece> open() {
    return byPart.stream()
        .flatMap(List::stream)
        .filter(piece -> !piece.isSolved())
        .sorted(Comparator.comparingInt(Piece::size))
        .toList();
  }

  /**
   * Works on each open piece. One that hits a limit of its own does not keep the others waiting.
   */
  public void forEachOpen(Consumer<Piece> work) {
    Optional<Stopped> stopped = Optional.empty();
    for (Piece piece : open()) {
      try {
        work.accept(piece);
      } catch (Stopped limit) {
        search.budget().check();
        stopped = Optional.of(limit);
      }
    }
    report();
    if (stopped.isPresent()) {
      throw stopped.get();
    }
  }

  private void report() {
    List<Piece> best = combination(Piece::value);
    Rational value = Rational.sum(best.stream().map(Piece::value).toList());
    if (search.value().filter(value::isAtMost).isEmpty()) {
      BitSet chosen = new BitSet();
      best.forEach(piece -> piece.region.flip(piece.best(), chosen));
      search.offer(Selection.of(chosen));
    }
    search.prove(
        Rational.sum(combination(Piece::bound).stream().map(Piece::bound).toList()),
        Evidence.EXACT_SEARCH);
  }

  /** Returns one piece for each part, so that this measure adds up to the most. */
  private List<Piece> combination(Function<Piece, Rational> measure) {
    if (pairs.isEmpty()) {
      return byPart.stream().map(only -> only.get(0)).toList();
    }
    int[] best =
        PairShares.best(
            shares, pairs.getAsInt(), (part, share) -> measure.apply(withShare(part, share)));
    return IntStream.range(0, best.length).mapToObj(part -> withShare(part, best[part])).toList();
  }

  private Piece withShare(int part, int share) {
    return byPart.get(part).get(share - shares.get(part)[0]);
  }
}
