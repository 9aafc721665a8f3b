package org.matchproof.teamorder;

import java.util.List;
import org.matchproof.core.Node;
import org.matchproof.core.presenting.Drawing;

/** The line-up on the matrix of chances. */
final class TeamOrderDrawing {
  private TeamOrderDrawing() {}

  static Drawing of(TeamOrderInstance instance, Node solution) {
    return new Drawing.Matrix(
        instance.players().asList(),
        instance.opponents().asList(),
        instance.win(),
        solution
            .find("lineup")
            .map(lineUp -> lineUp.map(player -> instance.players().position(player, "player")))
            .orElse(List.of()),
        "Rows are players and columns opponents; darker is a likelier win. Framed cells are the"
            + " line-up.");
  }
}
