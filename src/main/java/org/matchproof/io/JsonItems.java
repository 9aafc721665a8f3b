package org.matchproof.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Node;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Lines;

/**
 * The items of a JSON array. In a long run of like objects with plain values, such as edges, all
 * but the first thousand are packed into one text: as nodes they would take ten times the memory.
 */
final class JsonItems {
  private static final int UNPACKED = 1000;

  private final List<Node> head = new ArrayList<>();
  private final List<Node> tail = new ArrayList<>();
  private @Nullable Run run;

  /** Objects that have the keys of a model, and values of its kinds, as many lines below each. */
  private record Run(List<String> keys, List<Node> model, int line, Lines rows) {
    static Run like(Node object) {
      List<String> keys = List.copyOf(object.keys());
      return new Run(keys, keys.stream().map(object::get).toList(), object.line(), new Lines());
    }

    /** Adds an object, unless it is unlike the model. */
    boolean takes(Node item) {
      if (item.kind() != Node.Kind.OBJECT || item.keys().size() != keys.size()) {
        return false;
      }
      List<String> cells = new ArrayList<>(keys.size());
      for (String key : item.keys()) {
        Node value = item.get(key);
        Node like = model.get(cells.size());
        if (!key.equals(keys.get(cells.size()))
            || value.kind() != like.kind()
            || (value.kind() != Node.Kind.NUMBER && value.kind() != Node.Kind.STRING)
            || value.line() - item.line() != like.line() - line) {
          return false;
        }
        cells.add(value.spelling());
      }
      return rows.add(new Line(item.line(), cells));
    }

    Node get(int index) {
      Line row = rows.get(index);
      Node.Builder object = Node.object();
      for (int i = 0; i < keys.size(); i++) {
        Node like = model.get(i);
        Node value =
            like.kind() == Node.Kind.NUMBER ? Node.number(row.cell(i)) : Node.of(row.cell(i));
        object.put(keys.get(i), value.onLine(row.number() + like.line() - line));
      }
      return object.build().onLine(row.number());
    }
  }

  void add(Node item) {
    if (head.size() < UNPACKED) {
      head.add(item);
      return;
    }
    if (run == null && tail.isEmpty() && item.kind() == Node.Kind.OBJECT) {
      run = Run.like(item);
    }
    if (run == null || !tail.isEmpty() || !run.takes(item)) {
      tail.add(item);
    }
  }

  Node array() {
    Run packed = run;
    if (packed == null) {
      head.addAll(tail);
      return Node.array(head);
    }
    int end = UNPACKED + packed.rows().size();
    return Node.array(
        end + tail.size(),
        i -> i < UNPACKED ? head.get(i) : i < end ? packed.get(i - UNPACKED) : tail.get(i - end));
  }
}
