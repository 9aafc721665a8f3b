package org.matchproof.teamorder.exact.fourier;

import java.util.Optional;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Derivation;
import org.matchproof.teamorder.check.Form;

/** A line of the proof that divides a branch in two, and the form that it limits, if any. */
record Split(Node line, Optional<Form> form) {
  /** The form is at most the threshold, or above it. */
  static Split at(Form form, long threshold) {
    Node.Builder line = Derivation.step("split").put("form", form.write());
    return new Split(line.put("at", Long.toString(threshold)).build(), Optional.of(form));
  }

  /** The player takes the match, or does not. */
  static Split pairing(int match, int player) {
    Node.Builder line = Derivation.step("pairing").put("match", match).put("player", player);
    return new Split(line.build(), Optional.empty());
  }
}
