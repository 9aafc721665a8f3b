package org.matchproof.robust.check;

import java.util.List;
import java.util.Optional;
import org.matchproof.core.Rational;

/**
 * What a partial solution within one {@link Piece} means for the whole. Joining is monotone, so a
 * label may stand in for any that it covers.
 */
public interface Labels<L> {
  /** Returns the label for leaving an edge, and then for taking it if there is that choice. */
  List<L> edge(int edge);

  /** Returns the label of a piece that has no edge, and so only state 0. */
  L gap();

  /** Returns the label of both partial solutions together, if they fit. */
  Optional<L> join(L left, L right, List<Piece.Split> splits);

  /** Whether, of two labels of one piece, the first is never the worse. */
  boolean covers(L better, L worse);

  /** Returns the value of a label of the whole graph, if it is that of a solution. */
  Optional<Rational> value(L label);
}
