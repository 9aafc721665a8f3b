package org.matchproof.testing;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;

/** Small instances of any problem, for tests that must hold for all of them. */
public final class Candidates {
  private Candidates() {}

  /** Returns the first of a seeded series of instances that has a positive optimum. */
  public static <I, S> Instance<I, S> solvable(Problem<I, S> problem, int size) {
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(
            () -> problem.candidate(size, Node.object().build(), random).orElseThrow())
        .limit(100)
        .map(candidate -> Instance.of(problem, problem.read(candidate.document())))
        .filter(
            instance ->
                Study.of(instance).solve().value().filter(value -> value.signum() > 0).isPresent())
        .findFirst()
        .orElseThrow();
  }
}
