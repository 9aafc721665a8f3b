package org.matchproof.core;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a problem is: its files, the value of a solution, and its certificates. Nothing here solves.
 *
 * @param <I> its immutable instances
 * @param <S> its immutable solutions
 */
public interface Definition<I, S> {
  /** The name in files and on the command line. */
  String name();

  /** One line for {@code list}. */
  String summary();

  Sense sense(I instance);

  /** A few words on an instance's size and variant. */
  default String describe(I instance) {
    return name();
  }

  /** Reads an instance from a document without the keys format, name, comment and problem. */
  I read(Node document);

  /**
   * Writes what {@link #read} reads, with every default spelt out. Results hold a hash of this, so
   * it must never change for an instance that a release could read. The key {@code positions}, for
   * drawing, is left out of the hash.
   */
  Node write(I instance);

  /** Reads a solution without judging it, ignoring the details that a result adds. */
  S readSolution(I instance, Node solution);

  Node writeSolution(I instance, S solution);

  /**
   * Returns a solution's value by the definition, with no solver. It is a single point unless
   * valuing is itself hard and the budget ran out.
   *
   * @throws Refuted if the solution is infeasible
   */
  Interval evaluate(I instance, S solution, Budget budget);

  /**
   * Returns the bound on the optimum that a certificate proves, with no solver and no search.
   *
   * @throws Refuted if it proves none
   */
  default Rational checkBound(I instance, Node certificate, Budget budget) {
    throw new Refuted(name() + " has no certificates");
  }

  /** Throws {@link Refuted} unless the certificate proves that the instance has no solution. */
  default void checkInfeasible(I instance, Node certificate) {
    throw new Refuted("every " + name() + " instance has a solution");
  }

  /** Returns a number of which the optimum is a whole multiple, so that bounds can be rounded. */
  @Internal
  default Optional<Rational> step(I instance) {
    return Optional.empty();
  }

  /**
   * Returns every solution, lazily, unless there are too many to value one by one. It may hold
   * infeasible ones too, which {@link #evaluate} refutes. A proof by exhaustion rests on it.
   */
  @Internal
  default Optional<Stream<S>> everySolution(I instance) {
    return Optional.empty();
  }
}
