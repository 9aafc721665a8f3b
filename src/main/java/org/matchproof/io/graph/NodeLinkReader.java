package org.matchproof.io.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.matchproof.core.Node;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Numbers;

/** Reads the node-link JSON of NetworkX and D3. */
public final class NodeLinkReader {
  private static final List<String> ENDS = List.of("source", "target");

  private NodeLinkReader() {}

  public static boolean recognises(Node json) {
    return json.find("nodes").isPresent()
        && json.find("problem").isEmpty()
        && (json.find("links").isPresent() || json.find("edges").isPresent());
  }

  public static Network read(Node json, Intake intake) {
    NetworkDraft draft = new NetworkDraft("node-link JSON", intake);
    List<Node> nodes = json.get("nodes").items();
    if (json.find("links").isPresent() && json.find("edges").isPresent()) {
      throw json.error("has both \"links\" and \"edges\"; remove one");
    }
    List<Node> links = json.find("links").orElseGet(() -> json.get("edges")).items();
    // D3 and early NetworkX give the ends of a link by their positions, where nodes have no
    // numbers.
    boolean byPosition =
        links.stream().limit(1).allMatch(link -> link.get("source").kind() == Node.Kind.NUMBER)
            && nodes.stream()
                .allMatch(
                    node -> node.find("id").filter(id -> Numbers.isNumber(name(id))).isEmpty());
    for (int position = 0; position < nodes.size(); position++) {
      Node node = nodes.get(position);
      Optional<Node> id = node.find("id").or(() -> node.find("name"));
      Map<String, String> attributes = attributes(node, List.of("id"));
      id.filter(own -> byPosition).ifPresent(own -> attributes.put("label", name(own)));
      draft.vertex(
          node.line(),
          id.filter(own -> !byPosition)
              .map(NodeLinkReader::name)
              .orElse(Integer.toString(position)),
          attributes);
    }
    boolean directed = json.find("directed").map(Node::bool).orElse(false);
    for (Node link : links) {
      draft.edge(
          link.line(),
          name(link.get("source")),
          name(link.get("target")),
          attributes(link, ENDS),
          directed);
    }
    return draft.build();
  }

  /** A tuple, such as the vertex of a grid, is saved as a list. */
  private static String name(Node id) {
    return id.kind() == Node.Kind.ARRAY ? id.toString() : id.spelling();
  }

  private static Map<String, String> attributes(Node object, List<String> besides) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (String key : object.keys()) {
      if (!besides.contains(key)) {
        flatten(key, object.get(key), attributes);
      }
    }
    return attributes;
  }

  /** Each number in a list or an object becomes an attribute, so that none is lost unseen. */
  private static void flatten(String key, Node value, Map<String, String> attributes) {
    switch (value.kind()) {
      case OBJECT ->
          value.keys().forEach(inner -> flatten(key + "." + inner, value.get(inner), attributes));
      case ARRAY -> {
        List<Node> items = value.items();
        for (int i = 0; i < items.size(); i++) {
          flatten(key + "." + (i + 1), items.get(i), attributes);
        }
      }
      case NULL -> attributes.put(key, "");
      default -> attributes.put(key, value.spelling());
    }
  }
}
