package org.matchproof.moa;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.core.presenting.Drawing;
import org.matchproof.core.text.Decimals;
import org.matchproof.graph.Drawings;
import org.matchproof.graph.Graph;

/** The market in its organizations' colours, with the trades. */
final class MoaDrawing {
  private MoaDrawing() {}

  static Drawing of(MoaInstance market, Node solution) {
    Graph graph = market.graph();
    BitSet trades = Drawings.edges(market.network(), solution, "matching");
    BitSet trading = Drawings.ends(graph, trades);
    return new Drawing.Network(
        IntStream.range(0, graph.vertexCount())
            .mapToObj(
                v ->
                    new Drawing.Dot(
                        market.network().names().get(v),
                        market.organization(v),
                        trading.get(v),
                        market.hasSides() && !market.isBuyer(v)))
            .toList(),
        Drawings.links(
            graph,
            trades,
            edge -> Decimals.of(market.weights().get(edge)),
            edge ->
                market.isInternal(edge) ? market.organization(graph.u(edge)) : Drawing.NO_GROUP),
        market.organizations().asList(),
        List.of(),
        "Colours are organizations"
            + (market.hasSides() ? ", circles buyers and squares sellers" : "")
            + ". Heavy edges are trades, dark where two organizations share one.");
  }
}
