package org.matchproof.tjoin.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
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
  private final PairShares shares;
  private final List<Map<OptionalInt, Piece>> byPart = new ArrayList<>();

  public Pieces(Search<TJoinInstance, Selection> search) {
    this.search = search;
    TJoinInstance instance = search.instance();
    this.shares = new PairShares(instance);
    List<int[]> sets = Join.byPart(instance, search.best().orElseGet(() -> firstChoice(instance)));
    for (int i = 0; i < sets.size(); i++) {
      Region part = instance.parts().get(i);
      Runnable onProgress = part.size() < REPORTED_SIZE ? () -> {} : this::report;
      byPart.add(new LinkedHashMap<>());
      for (OptionalInt share : shares.of(i)) {
        search.budget().check();
        // A bridge is solved by taking both its ends.
        int size = 2 * share.orElse(part.size() == 2 ? 1 : sets.get(i).length / 2);
        int[] start = size == sets.get(i).length ? sets.get(i) : IntStream.range(0, size).toArray();
        byPart
            .get(i)
            .put(share, new Piece(instance, part, share, start, search.budget(), onProgress));
      }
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

  private List<Piece> all() {
    return byPart.stream().flatMap(part -> part.values().stream()).toList();
  }

  /** Returns the pieces that are not solved, the smallest first. */
  public List<Piece> open() {
    return all().stream()
        .filter(piece -> !piece.isSolved())
        .sorted(Comparator.comparingInt(Piece::size))
        .toList();
  }

  /**
   * Works on each open piece. One that hits a limit of its own does not keep the others waiting.
   */
  public void forEachOpen(Consumer<Piece> work) {
    Optional<Stopped> stopped = Optional.empty();
    List<Piece> open = open();
    for (Piece piece : open) {
      // The last piece has to make up all that the others leave of the search's best value.
      if (open.size() == 1 && all().size() == byPart.size()) {
        search
            .value()
            .ifPresent(
                value -> piece.raiseLevel(value.subtract(total(Piece::bound)).add(piece.bound())));
      }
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
    if (search.value().filter(total(Piece::value)::isAtMost).isEmpty()) {
      BitSet chosen = new BitSet();
      OptionalInt[] best = shares.best((part, share) -> piece(part, share).value());
      IntStream.range(0, best.length)
          .mapToObj(part -> piece(part, best[part]))
          .forEach(piece -> piece.region().flip(piece.best(), chosen));
      search.offer(Selection.of(chosen));
    }
    List<Derivation> claims =
        search.isProving() ? all().stream().map(Piece::claim).toList() : List.of();
    search.prove(total(Piece::bound), lines -> claims.forEach(claim -> claim.write(lines)));
  }

  private Rational total(Function<Piece, Rational> measure) {
    return shares.total((part, share) -> measure.apply(piece(part, share)));
  }

  private Piece piece(int part, OptionalInt share) {
    return Objects.requireNonNull(byPart.get(part).get(share));
  }
}
