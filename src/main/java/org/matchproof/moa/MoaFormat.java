package org.matchproof.moa;

import java.util.List;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.text.Words;
import org.matchproof.graph.NamedGraph;

/** The JSON form of an instance. */
final class MoaFormat {
  private MoaFormat() {}

  static MoaInstance read(Node document) {
    document.allowing("buyerShare", "relax", "vertices", "edges");
    List<Node> vertices = document.find("vertices").map(Node::items).orElse(List.of());
    List<Client> clients = vertices.stream().map(MoaFormat::client).toList();
    List<Node> edges = document.get("edges").items();
    List<Rational> weights =
        edges.stream()
            .map(
                edge ->
                    edge.allowing("u", "v", "weight").keys().contains("weight")
                        ? edge.get("weight").nonNegative()
                        : Rational.ONE)
            .toList();
    NamedGraph network =
        NamedGraph.read(vertices.stream().map(vertex -> vertex.get("id")).toList(), edges);
    if (network.names().size() > clients.size()) {
      int edge = network.graph().edgesAt(clients.size()).findFirst().orElse(-1);
      throw (edge < 0 ? document.get("edges") : edges.get(edge))
          .error(
              "client "
                  + Words.quote(network.names().get(clients.size()))
                  + " has no organization; list it under \"vertices\"");
    }
    MoaInstance market =
        new MoaInstance(
            clients,
            network.graph(),
            weights,
            document.find("buyerShare").map(Node::rational).orElse(Rational.HALF),
            document.find("relax").map(Node::rational).orElse(Rational.ONE));
    market
        .rules()
        .check(
            (place, fault) -> {
              Node value = document.get(place.key());
              return (place.position().isPresent()
                      ? value.items().get(place.position().getAsInt())
                      : value)
                  .error(fault);
            });
    return market;
  }

  private static Client client(Node vertex) {
    String name =
        vertex.kind() == Node.Kind.OBJECT
            ? vertex.allowing("id", "org", "side").get("id").text()
            : vertex.text();
    if (vertex.kind() != Node.Kind.OBJECT
        || vertex.find("org").filter(org -> !org.text().isBlank()).isEmpty()) {
      throw vertex.error("client " + Words.quote(name) + " has no organization (\"org\")");
    }
    return new Client(
        name,
        vertex.get("org").text(),
        vertex.find("side").map(side -> side.choice(Client.Side.class)));
  }

  static Node write(MoaInstance market) {
    return Node.object()
        .put("buyerShare", Node.number(market.buyerShare()))
        .put("relax", Node.number(market.relax()))
        .put(
            "vertices",
            Node.array(
                market.clients(),
                client ->
                    Node.object()
                        .put("id", client.name())
                        .put("org", client.organization())
                        .put("side", client.side().map(Words::label).map(Node::of))
                        .build()))
        .put(
            "edges",
            market
                .network()
                .writeEdges(
                    (edge, object) ->
                        object.put("weight", Node.number(market.weights().get(edge)))))
        .build();
  }
}
