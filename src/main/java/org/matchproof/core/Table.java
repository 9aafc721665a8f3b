package org.matchproof.core;

import java.util.List;

/**
 * Rows of text under headings, for people to read. With no headings, each row is a labelled fact.
 */
public record Table(String title, List<String> headings, List<List<String>> rows) {
  public Table {
    headings = List.copyOf(headings);
    rows = rows.stream().map(List::copyOf).toList();
  }

  @Internal
  public Node write() {
    return Node.object()
        .put("title", title)
        .put("headings", Node.array(headings, Node::of))
        .put("rows", Node.array(rows, row -> Node.array(row, Node::of)))
        .build();
  }

  @Internal
  public static Table read(Node table) {
    return new Table(
        table.get("title").text(),
        table.get("headings").map(Node::text),
        table.get("rows").map(row -> row.map(Node::text)));
  }
}
