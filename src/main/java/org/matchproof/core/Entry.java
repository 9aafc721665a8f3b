package org.matchproof.core;

import java.util.List;
import java.util.Optional;

/** How one algorithm, or one of the user's solutions, compares with the optimum. */
public final class Entry {
  private final Node entry;
  private final String name;
  private final Verdict verdict;

  Entry(Node entry) {
    this.entry = entry;
    this.name = entry.get("name").text();
    this.verdict = entry.get("verdict").choice(Verdict.class);
  }

  static Optional<Interval> valueRange(Node holder) {
    return holder
        .find("valueRange")
        .map(Node::interval)
        .or(() -> holder.find("value").map(Node::rational).map(Interval::point));
  }

  @Internal
  public Node toJson() {
    return entry;
  }

  public String name() {
    return name;
  }

  /** Whether it is the user's, and not one of the problem's own algorithms. */
  public boolean isUsers() {
    return entry.find("user").map(Node::bool).orElse(false);
  }

  public Verdict verdict() {
    return verdict;
  }

  /** Why it is infeasible, skipped or failed. */
  public Optional<String> reason() {
    return entry.find("reason").map(Node::text);
  }

  /** The value that its solution is certain to reach. */
  public Optional<Rational> value() {
    return entry.find("value").map(Node::rational);
  }

  /** The range that holds its solution's value: a point, unless valuing it ran out of time. */
  public Optional<Interval> valueRange() {
    return valueRange(entry);
  }

  public Optional<Node> solution() {
    return entry.find("solution");
  }

  /** The range that holds value / optimum, where that is defined. */
  public Optional<Interval> ratio() {
    return entry.find("ratio").map(Node::interval);
  }

  public Optional<Guarantee> guarantee() {
    return entry
        .find("guarantee")
        .map(
            node ->
                new Guarantee(
                    node.get("factor").rational(),
                    node.get("offset").rational(),
                    node.get("statement").text()));
  }

  public double seconds() {
    return entry.find("seconds").map(node -> node.rational().doubleValue()).orElse(0.0);
  }

  /** What the algorithm tells about its run, for people. */
  public List<Table> tables() {
    return entry.find("tables").map(tables -> tables.map(Table::read)).orElse(List.of());
  }
}
