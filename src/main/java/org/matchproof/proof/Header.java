package org.matchproof.proof;

import java.util.Optional;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;

/**
 * The first line of a proof: which instance it is about, and what it proves.
 *
 * @param parameters the instance's keys that the run set, and how its file was read
 * @param bound no solution is better than this; absent if the instance has no solution at all
 */
public record Header(String problem, String hash, Node parameters, Optional<Rational> bound) {
  private static final int FORMAT = 1;

  static Header read(Node line) {
    Node format = line.get("proof");
    if (format.integer(1, Integer.MAX_VALUE) > FORMAT) {
      throw format.error(
          "format " + format.text() + " needs a newer Matchproof; this one reads format " + FORMAT);
    }
    line.allowing("proof", "problem", "hash", "parameters", "bound");
    Node bound = line.get("bound");
    return new Header(
        line.get("problem").text(),
        line.get("hash").text(),
        line.get("parameters"),
        bound.kind() == Node.Kind.NULL ? Optional.empty() : Optional.of(bound.rational()));
  }

  Node write() {
    return Node.object()
        .put("proof", FORMAT)
        .put("problem", problem)
        .put("hash", hash)
        .put("parameters", parameters)
        .put("bound", bound.map(Node::of).orElse(Node.NULL))
        .build();
  }
}
