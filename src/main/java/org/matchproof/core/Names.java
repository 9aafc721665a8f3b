package org.matchproof.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.text.Words;

/** Distinct names in a fixed order, so that code can work with their positions. */
public final class Names {
  private final List<String> names;
  private final Map<String, Integer> positions = new HashMap<>();

  private Names(Collection<String> names) {
    this.names = List.copyOf(names);
    for (String name : this.names) {
      if (positions.putIfAbsent(name, positions.size()) != null) {
        throw new InputException(Words.quote(name) + " is listed twice");
      }
    }
  }

  public static Names of(Collection<String> names) {
    return new Names(names);
  }

  /** Returns the prefix followed by each number from 0 to {@code count - 1}. */
  public static Names numbered(String prefix, int count) {
    return of(IntStream.range(0, count).mapToObj(i -> prefix + i).toList());
  }

  /** Reads names, and rejects a repeated one at its place. */
  public static Names read(List<Node> items) {
    Set<String> seen = new LinkedHashSet<>();
    for (Node item : items) {
      if (!seen.add(item.text())) {
        throw item.error(Words.quote(item.text()) + " is listed twice");
      }
    }
    return of(seen);
  }

  public int size() {
    return names.size();
  }

  public String get(int position) {
    return names.get(position);
  }

  public List<String> asList() {
    return names;
  }

  /** Returns the position of the name in a node; {@code kind} words the fault if it has none. */
  public int position(Node name, String kind) {
    Integer position = positions.get(name.text());
    if (position == null) {
      throw name.error(Words.unknown(kind, name.text(), names));
    }
    return position;
  }

  /** Returns the positions of the names in an array. */
  public int[] positions(Node array, String kind) {
    return array.items().stream().mapToInt(name -> position(name, kind)).toArray();
  }

  /** Returns an array of the names at these positions. */
  public Node write(int... chosen) {
    return Node.array(Arrays.stream(chosen).mapToObj(i -> Node.of(names.get(i))).toList());
  }

  /** Returns an array of all the names. */
  public Node writeAll() {
    return Node.array(names, Node::of);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Names that && names.equals(that.names);
  }

  @Override
  public int hashCode() {
    return names.hashCode();
  }

  @Override
  public String toString() {
    return names.toString();
  }
}
