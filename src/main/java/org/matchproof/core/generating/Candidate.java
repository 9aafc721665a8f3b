package org.matchproof.core.generating;

import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.matchproof.core.Node;

/**
 * A small instance in a form that a hunt can vary: a structure and small whole numbers. Candidates
 * are immutable. One may spell a document that its problem rejects, and is then passed over.
 */
public interface Candidate {
  /** The largest number in any candidate. */
  int LARGEST = 1000;

  /** Returns what {@link org.matchproof.core.Definition#read} reads. */
  Node document();

  /** Returns a candidate of the same size that differs in one random way. */
  Candidate mutate(RandomGenerator random);

  /** Returns the candidates that lack some part of this one, the smallest first. */
  Stream<Candidate> parts();

  /**
   * Counts, quickly, the ways in which the problem's constraints can be met at no cost, if it can.
   * The fewer there are, the more nearly the constraints bind, and the likelier a shortcut fails.
   */
  default OptionalLong leeway() {
    return OptionalLong.empty();
  }

  /** Returns a copy of its numbers, none of them negative. */
  int[] numbers();

  /** Returns the same structure with as many other numbers. */
  Candidate withNumbers(int[] numbers);
}
