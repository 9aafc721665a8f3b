package org.matchproof.core;

import java.util.Optional;

/** What a second, independent method found. */
public final class CrossCheck {
  /** How the two methods compare. */
  public enum Outcome {
    /** Both came to their end, and their answers fit together. */
    AGREES,
    /** One's solution beats the other's bound. */
    DISAGREES,
    /** They do not contradict each other, but a limit stopped one of them. */
    INCONCLUSIVE
  }

  private final Node entry;

  CrossCheck(Node entry) {
    this.entry = entry;
  }

  public String method() {
    return entry.get("method").text();
  }

  public Outcome outcome() {
    return entry.get("outcome").choice(Outcome.class);
  }

  /** Why the second search ended. */
  public Optional<Stop> stop() {
    return entry.find("stop").map(stop -> stop.choice(Stop.class));
  }

  public Optional<Rational> value() {
    return entry.find("value").map(Node::rational);
  }

  public Optional<Rational> bound() {
    return entry.find("bound").map(Node::rational);
  }
}
