package org.matchproof.moa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Node;
import org.matchproof.core.text.Words;
import org.matchproof.io.Layouts;
import org.matchproof.io.graph.Network;
import org.matchproof.io.table.Columns;
import org.matchproof.io.table.Role;
import org.matchproof.io.table.Sheet;
import org.matchproof.io.table.Spellings;

/** Markets from edge lists that give each end's organization, and from graph files. */
final class MoaLayouts implements Layouts {
  private static final Role BUYER = Role.of("buyer", "buyers buyername buyerid");
  private static final Role SELLER = Role.of("seller", "sellers sellername sellerid");
  private static final Role ORG = Role.of("org", "organization organisation owner");
  private static final Role SIDE = Role.of("side", "role bipartite");
  private static final Role BUYER_ORG = organizationOf(BUYER);
  private static final Role SELLER_ORG = organizationOf(SELLER);
  private static final Role U_ORG = organizationOf(Role.U, "1");
  private static final Role V_ORG = organizationOf(Role.V, "2");

  private enum Shape {
    /** Buyers and sellers. */
    MARKET,
    /** A general graph. */
    EDGES
  }

  @Override
  public List<Role> roles() {
    return List.of(
        BUYER, SELLER, BUYER_ORG, SELLER_ORG, Role.WEIGHT, Role.U, Role.V, U_ORG, V_ORG, ORG, SIDE);
  }

  @Override
  public Node fromTable(Sheet sheet) {
    Optional<Columns> market =
        sheet.holds(BUYER, SELLER)
            ? Optional.of(sheet.headedOrOrdered(2, BUYER, SELLER))
            : Optional.empty();
    if (market.isEmpty()) {
      checkBothSides(sheet, BUYER, SELLER);
      checkBothSides(sheet, SELLER, BUYER);
    }
    Network network =
        market.map(table -> Network.of(table, BUYER, SELLER)).orElseGet(() -> Network.of(sheet));
    boolean sided =
        sheet
            .intake()
            .layout(Shape.class)
            .map(Shape.MARKET::equals)
            .orElse(market.isPresent() || network.edges().find(BUYER_ORG).isPresent());
    sheet.intake().remark(sided ? "a market, buyers first" : "a general graph");
    return fromEdges(network, sided);
  }

  /** Without a column for one side, an organization's would pass for it. */
  private static void checkBothSides(Sheet sheet, Role present, Role absent) {
    Optional<Columns> headed = sheet.headed(present).filter(table -> !sheet.holds(Role.U, Role.V));
    if (headed.isEmpty()) {
      return;
    }
    Columns table = headed.get();
    IntStream others = table.others(table.all(present)).filter(i -> !table.isBookkeeping(i));
    List<Role> noClient = List.of(ORG, BUYER_ORG, SELLER_ORG, Role.WEIGHT);
    if (others
        .limit(1)
        .allMatch(i -> noClient.stream().anyMatch(role -> role.matches(table.heading(i))))) {
      String fault =
          "has a column for the %s, but none for the %s; add one, or name it with --column %2$s=NAME";
      table.ask(fault.formatted(present.name(), absent.name()));
    }
  }

  @Override
  public Node fromNetwork(Network network) {
    Columns clients = network.vertices().orElseThrow();
    int org = clients.get(ORG);
    UnaryOperator<String> spelling = Spellings.of(clients, new int[] {org}, 1);
    OptionalInt side = clients.find(SIDE);
    String sides = side.isPresent() ? ", sides from " + clients.title(side.getAsInt()) : "";
    network.intake().remark("organizations from " + clients.title(org) + sides);
    IntFunction<Node> client =
        row -> {
          Optional<Node> own = side.stream().mapToObj(i -> side(clients.name(row, i))).findFirst();
          return client(clients.name(row, 0), spelling.apply(clients.name(row, org).text()), own);
        };
    return network.weighted().with("vertices", Node.array(clients.size(), client));
  }

  private static Node fromEdges(Network network, boolean sided) {
    Columns table = network.edges();
    int[] orgs = organizations(network);
    for (int end : network.ends()) {
      if (end == orgs[0] || end == orgs[1]) {
        throw table.error(
            "has a column for one end of the edges, but none for the other; a market needs a buyer and a seller");
      }
    }
    UnaryOperator<String> spelling = Spellings.of(table, orgs, 1);
    Network named = sided ? network.withEndsApart("b", "s") : network.sided(false);
    Map<String, Node> clients = new LinkedHashMap<>();
    for (int edge = 0; edge < table.size(); edge++) {
      for (int end = 0; end < 2; end++) {
        Node name = named.end(edge, end);
        Optional<Node> side =
            Optional.of(Node.of(end == 0 ? "buyer" : "seller")).filter(own -> sided);
        Node client = client(name, spelling.apply(table.name(edge, orgs[end]).text()), side);
        Node earlier = clients.putIfAbsent(name.text(), client);
        if (earlier != null && !earlier.equals(client)) {
          throw name.error("client " + Words.quote(name.text()) + conflict(earlier, client));
        }
      }
    }
    return named.weighted(orgs).with("vertices", Node.array(List.copyOf(clients.values())));
  }

  private static String conflict(Node earlier, Node later) {
    String first = earlier.get("org").text();
    String second = later.get("org").text();
    return first.equals(second)
        ? " is both a buyer and a seller; for a general graph add --layout edges"
        : " is in both " + Words.quote(first) + " and " + Words.quote(second);
  }

  /** Two columns that are both called "org" belong to the ends in their order. */
  private static int[] organizations(Network network) {
    Columns table = network.edges();
    int[] plain = table.all(ORG);
    if (table.find(U_ORG).isPresent()) {
      return new int[] {table.get(U_ORG), table.get(V_ORG)};
    }
    if (table.find(BUYER_ORG).isEmpty() && plain.length == 2) {
      return network.ends()[0] < network.ends()[1] ? plain : new int[] {plain[1], plain[0]};
    }
    return new int[] {table.get(BUYER_ORG), table.get(SELLER_ORG)};
  }

  /** NetworkX marks the two sides of a bipartite graph with 0 and 1. */
  private static Node side(Node cell) {
    return switch (cell.text()) {
      case "0" -> Node.of("buyer");
      case "1" -> Node.of("seller");
      default -> cell;
    };
  }

  private static Node client(Node name, String org, Optional<Node> side) {
    return Node.object()
        .put("id", name)
        .put("org", org)
        .put("side", side)
        .build()
        .onLine(name.line());
  }

  /** Returns the role with headings such as "buyer org" and "organization of buyer". */
  private static Role organizationOf(Role end, String... more) {
    List<String> owners =
        Stream.of(List.of(end.name()), end.synonyms(), List.of(more))
            .flatMap(List::stream)
            .toList();
    List<String> headings = new ArrayList<>();
    for (String org : Stream.concat(Stream.of(ORG.name()), ORG.synonyms().stream()).toList()) {
      owners.forEach(own -> headings.addAll(List.of(own + org, org + own, org + "of" + own)));
    }
    return new Role(end.name() + "-org", headings);
  }
}
