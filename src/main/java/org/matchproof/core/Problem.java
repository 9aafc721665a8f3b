package org.matchproof.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/**
 * One optimisation problem: its files, its definition, and its methods. Everything above the
 * problem packages knows a problem through this interface alone. Implementations are stateless and
 * are found by {@link java.util.ServiceLoader}.
 *
 * <p>Callers pass a problem to {@code Study} and may use its members that are not {@link Internal}.
 * The interface is implemented inside Matchproof only, and may gain members.
 *
 * @param <I> its immutable instances
 * @param <S> its immutable solutions
 */
public interface Problem<I, S> {
  /** The name in files and on the command line. */
  String name();

  /** One line for {@code list}. */
  String summary();

  Sense sense(I instance);

  /** A few words on an instance's size and variant. */
  String describe(I instance);

  /** Reads an instance from a document without the keys format, name, comment and problem. */
  I read(Node document);

  /**
   * Writes what {@link #read} reads, with every default spelt out. Results hold a hash of this, so
   * it must never change for an instance that a release could read. The key {@code positions}, for
   * drawing, is left out of the hash.
   */
  Node write(I instance);

  /** Reads a solution without judging it, ignoring the keys that {@link #explain} adds. */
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
  Rational checkBound(I instance, Node certificate, Budget budget);

  /** Throws {@link Refuted} unless the certificate proves that the instance has no solution. */
  default void checkInfeasible(I instance, Node certificate) {
    throw new Refuted("every " + name() + " instance has a solution");
  }

  /** Returns a number of which the optimum is a whole multiple, so that bounds can be rounded. */
  @Internal
  default Optional<Rational> step(I instance) {
    return Optional.empty();
  }

  @Internal
  default List<Parameter> parameters() {
    return List.of();
  }

  /** Rejects a bad value among {@link Settings#options} before any work starts. */
  @Internal
  default void checkOptions(I instance, Settings settings) {}

  /** Returns the instance with whatever must be computed before a solution can be valued. */
  @Internal
  default I prepare(I instance, Context context) {
    return instance;
  }

  /** Returns what {@link #prepare} found, with witnesses, for the result's {@code facts}. */
  @Internal
  default Optional<Node> writeFacts(I prepared) {
    return Optional.empty();
  }

  /** Checks saved facts and returns the prepared instance that they describe. */
  @Internal
  default I auditFacts(I instance, Optional<Node> facts, Audit audit) {
    return instance;
  }

  /** Gives a search its first solution and bound, or proves infeasibility. It must be quick. */
  @Internal
  void start(Search<I, S> search);

  /** The method {@code auto}: picks among the others and calls {@link Search#run}. */
  @Internal
  void auto(Search<I, S> search);

  /** The exact methods, in the order in which to try them for a cross-check. */
  @Internal
  List<Method<I, S>> methods();

  @Internal
  List<Algorithm<I, S>> algorithms();

  @Internal
  List<Bound<I>> bounds();

  @Internal
  List<Family<I>> families();

  /** Returns a solution that is no worse than the one found and that the options prefer. */
  @Internal
  default S polish(I instance, S solution, Context context) {
    return solution;
  }

  @Internal
  Explanation explain(I instance, S solution, Context context);

  /** Checks the details that {@link #explain} added to a saved solution, where they are present. */
  @Internal
  void auditDetails(I instance, S solution, Node saved, Audit audit);

  /** Returns the integer program, whose optimum is the instance's. */
  @Internal
  Program export(I instance, Context context);

  /** The number of vertices or players, which figures put on an axis. */
  @Internal
  default OptionalInt size(I instance) {
    return OptionalInt.empty();
  }

  /** Draws a solution's object with the details of {@link #explain}; an empty object draws none. */
  @Internal
  default Optional<Drawing> draw(I instance, Node solution) {
    return Optional.empty();
  }

  /**
   * Returns a random start for a hunt. Where the problem has variants that the parameters leave
   * open, it draws one, and the hunt keeps those to which its subject applies.
   */
  @Internal
  default Optional<Specimen> specimen(int size, Node parameters, RandomGenerator random) {
    return Optional.empty();
  }
}
