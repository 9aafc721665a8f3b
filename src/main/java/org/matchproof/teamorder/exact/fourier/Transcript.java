package org.matchproof.teamorder.exact.fourier;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Derivation;

/**
 * The steps taken in a branch and below it. They only ever lower ceilings, so at any time they
 * prove every bound that was reported earlier.
 */
final class Transcript implements Derivation {
  private final boolean recording;
  private final List<Node> steps = new ArrayList<>();
  private Node ending = Derivation.step("leaf").build();
  private List<Transcript> sides = List.of();

  Transcript(boolean recording) {
    this.recording = recording;
  }

  synchronized void add(Node step) {
    if (recording) {
      steps.add(step);
    }
  }

  synchronized List<Transcript> split(Split split) {
    if (!recording) {
      return List.of(this, this);
    }
    ending = split.line();
    sides = List.of(new Transcript(true), new Transcript(true));
    return sides;
  }

  @Override
  public void write(Consumer<Node> lines) {
    Deque<Transcript> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      waiting.pop().writeOwn(lines, waiting);
    }
  }

  private synchronized void writeOwn(Consumer<Node> lines, Deque<Transcript> waiting) {
    steps.forEach(lines);
    lines.accept(ending);
    for (int side = sides.size() - 1; side >= 0; side--) {
      waiting.push(sides.get(side));
    }
  }
}
