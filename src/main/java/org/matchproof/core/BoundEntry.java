package org.matchproof.core;

import java.util.Optional;

/** One named bound in a result: its proof, or the reason why it was skipped. */
public final class BoundEntry {
  private final Node entry;
  private final String name;

  BoundEntry(Node entry) {
    this.entry = entry;
    this.name = entry.get("name").text();
  }

  @Internal
  public Node toJson() {
    return entry;
  }

  public String name() {
    return name;
  }

  public Optional<Rational> value() {
    return entry.find("value").map(Node::rational);
  }

  public Optional<Evidence> evidence() {
    return entry.find("evidence").map(node -> node.choice(Evidence.class));
  }

  public Optional<Node> certificate() {
    return entry.find("certificate");
  }

  /** The range that holds bound / optimum, where that is defined. */
  public Optional<Interval> ratio() {
    return entry.find("ratio").map(Node::interval);
  }

  /** Why it was skipped. */
  public Optional<String> reason() {
    return entry.find("reason").map(Node::text);
  }

  public double seconds() {
    return entry.find("seconds").map(node -> node.rational().doubleValue()).orElse(0.0);
  }
}
