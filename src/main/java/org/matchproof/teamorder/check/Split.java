package org.matchproof.teamorder.check;

import org.matchproof.core.Node;
import org.matchproof.core.solving.Derivation;

/** A line of a proof that divides a {@link Region} into two sides. */
public sealed interface Split {
  Region side(Region whole, boolean first);

  Node write();

  /** A form is at most a threshold, or above it. */
  record Threshold(Form form, long at) implements Split {
    @Override
    public Region side(Region whole, boolean first) {
      Region side = new Region(whole);
      long above = form.kind() == Form.Kind.COUNT ? Math.incrementExact(at) : at;
      side.confine(form, first ? Long.MIN_VALUE : above, first ? at : Long.MAX_VALUE);
      return side;
    }

    @Override
    public Node write() {
      return Derivation.step("split")
          .put("form", form.write())
          .put("at", Long.toString(at))
          .build();
    }
  }

  /** A player takes a match, or does not. */
  record Pairing(int match, int player) implements Split {
    @Override
    public Region side(Region whole, boolean first) {
      Region side = new Region(whole);
      side.keep((m, p) -> first ? (m == match) == (p == player) : m != match || p != player);
      return side;
    }

    @Override
    public Node write() {
      return Derivation.step("pairing").put("match", match).put("player", player).build();
    }
  }
}
