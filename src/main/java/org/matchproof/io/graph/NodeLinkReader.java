package org.matchproof.io.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchproof.core.Node;
import org.matchproof.io.text.Intake;

/** Reads the node-link JSON of NetworkX and D3. */
public final class NodeLinkReader {
  private NodeLinkReader() {}

  public static boolean recognises(Node json) {
    return json.find("nodes").isPresent()
        && json.find("problem").isEmpty()
        && (json.find("links").isPresent() || json.find("edges").isPresent());
  }

  public static Network read(Node json, Intake intake) {
    NetworkDraft draft = new NetworkDraft("node-link JSON", intake);
    List<Node> nodes = json.get("nodes").items();
    for (int position = 0; position < nodes.size(); position++) {
      Node node = nodes.get(position);
      // D3 gives its nodes no ids, and the ends of a link by their positions.
      String id = node.find("id").map(NodeLinkReader::name).orElse(Integer.toString(position));
      draft.vertex(node.line(), id, attributes(node.without("id")));
    }
    if (json.find("links").isPresent() && json.find("edges").isPresent()) {
      throw json.error("has both \"links\" and \"edges\"; remove one");
    }
    boolean directed = json.find("directed").map(Node::bool).orElse(false);
    for (Node link : json.find("links").orElseGet(() -> json.get("edges")).items()) {
      draft.edge(
          link.line(),
          name(link.get("source")),
          name(link.get("target")),
          attributes(link.without("source", "target")),
          directed);
    }
    return draft.build();
  }

  /** A tuple, such as the vertex of a grid, is saved as a list. */
  private static String name(Node id) {
    return id.kind() == Node.Kind.ARRAY ? id.toString() : id.spelling();
  }

  private static Map<String, String> attributes(Node object) {
    Map<String, String> attributes = new LinkedHashMap<>();
    object.keys().forEach(key -> flatten(key, object.get(key), attributes));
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
