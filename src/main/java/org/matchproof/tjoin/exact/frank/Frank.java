package org.matchproof.tjoin.exact.frank;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Search;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;
import org.matchproof.tjoin.approx.Ears;
import org.matchproof.tjoin.exact.Piece;
import org.matchproof.tjoin.exact.PieceMethod;
import org.matchproof.tjoin.exact.Pieces;

/**
 * Frank's theorem for blocks whose weights are equal: the largest valid subgraph meets the bound of
 * an ear decomposition with the fewest even ears, which is the certificate.
 */
public final class Frank implements PieceMethod {
  @Override
  public String name() {
    return "frank";
  }

  @Override
  public String summary() {
    return "graphs in which each block's weights are equal; polynomial";
  }

  @Override
  public Optional<String> obstacle(TJoinInstance instance) {
    if (instance.pairs().isPresent()) {
      return Optional.of("does not work with pairs");
    }
    return instance.regions().blocks().stream()
            .allMatch(block -> block.size() == 2 || isUniform(block))
        ? Optional.empty()
        : Optional.of("needs equal weights within each block");
  }

  /** Whether the method solves a piece. */
  public static boolean fits(Piece piece) {
    return piece.pairs().isEmpty() && piece.size() > 2 && isUniform(piece.region());
  }

  private static boolean isUniform(Region block) {
    return block.weights().stream().allMatch(block.weights().get(0)::equals);
  }

  @Override
  public void solve(Pieces pieces, Search<TJoinInstance, Selection> search) {
    TJoinInstance instance = search.instance();
    Map<Region, Contraction> solved = new HashMap<>();
    pieces.open().stream()
        .filter(Frank::fits)
        .map(Piece::region)
        .forEach(block -> solved.put(block, new Contraction(block.graph(), search.budget())));
    Map<Region, List<int[]>> ears = new HashMap<>();
    search.prove(
        Ears.assemble(
            instance,
            (block, root) -> {
              Contraction found = solved.get(block);
              return found == null
                  ? Ears.tree(block, root)
                  : ears.computeIfAbsent(
                      block, same -> OddEars.of(block.graph(), found.critical, root));
            }));
    pieces.forEachOpen(
        piece -> {
          Region block = piece.region();
          List<int[]> own = ears.get(block);
          Contraction found = solved.get(block);
          if (own != null && found != null) {
            int edges = own.stream().mapToInt(ear -> (ear.length - 1) / 2).sum();
            piece.prove(
                block.weights().get(0).multiply(edges),
                lines ->
                    Derivation.of(
                            Ears.certificate(instance, own.stream().map(block::lift).toList()))
                        .write(lines));
            piece.offer(found.chosen.stream().toArray(), search.budget());
          }
        });
  }
}
