package org.matchproof.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchproof.core.Node;
import org.matchproof.io.JsonReader;

/** JSON for tests, in which single quotes stand for double ones. */
public final class Json {
  private Json() {}

  public static Node of(String text) {
    return JsonReader.read(text.replace('\'', '"'));
  }

  /** Returns a document with the value at a path of keys and positions replaced. */
  public static Node forge(Node document, Node value, Object... path) {
    if (path.length == 0) {
      return value;
    }
    Object[] rest = Arrays.copyOfRange(path, 1, path.length);
    if (path[0] instanceof String key) {
      return document.with(key, forge(document.find(key).orElse(Node.NULL), value, rest));
    }
    List<Node> items = new ArrayList<>(document.items());
    items.set((Integer) path[0], forge(items.get((Integer) path[0]), value, rest));
    return Node.array(items);
  }
}
