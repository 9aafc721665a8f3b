package org.matchproof.core;

import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A small instance in a form that a hunt can vary: a structure and small whole numbers. Specimens
 * are immutable. One may spell a document that its problem rejects, and is then passed over.
 */
@Internal
public interface Specimen {
  /** The largest number in any specimen. */
  int LARGEST = 1000;

  /** Returns what {@link Problem#read} reads. */
  Node document();

  /** Returns a specimen of the same size that differs in one random way. */
  Specimen mutate(RandomGenerator random);

  /** Returns the specimens that lack some part of this one, the smallest first. */
  Stream<Specimen> parts();

  /** Returns a copy of its numbers, none of them negative. */
  int[] numbers();

  /** Returns the same structure with as many other numbers. */
  Specimen withNumbers(int[] numbers);
}
