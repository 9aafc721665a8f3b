package org.matchproof.study;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.generating.Family;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.text.Words;

/** Seeded instances by the name of their family, such as {@code tjoin-plane}. */
public final class Families {
  private Families() {}

  /** Returns the instance of this size and seed, which is the same on every machine. */
  public static Instance<?, ?> generate(String family, int size, long seed) {
    return generate(family, Optional.empty(), size, seed, Node.object().build());
  }

  /**
   * Generates as the command line does.
   *
   * @param family the full name, or the part after the problem's where that is unambiguous
   * @param parameters an object of instance keys and family parameters
   */
  public static Instance<?, ?> generate(
      String family, Optional<String> problem, int size, long seed, Node parameters) {
    if (size < 1) {
      throw new InputException("the size must be at least 1");
    }
    List<Member<?, ?>> members =
        Problems.chosen(problem).stream().flatMap(Families::members).toList();
    List<Member<?, ?>> matches =
        members.stream()
            .filter(member -> member.name().equals(family) || member.family().name().equals(family))
            .toList();
    if (matches.isEmpty()) {
      throw new InputException(
          Words.unknown("family", family, members.stream().map(Member::name).toList())
              + " (matchproof list describes them)");
    }
    if (matches.size() > 1) {
      throw new InputException(
          "several problems have the family "
              + Words.quote(family)
              + "; choose from "
              + matches.stream().map(Member::name).collect(Collectors.joining(", ")));
    }
    return matches.get(0).generate(size, seed, parameters);
  }

  private static <I, S> Stream<Member<?, ?>> members(Problem<I, S> problem) {
    return problem.families().stream().map(family -> new Member<>(problem, family));
  }

  private record Member<I, S>(Problem<I, S> problem, Family<I> family) {
    String name() {
      return problem.name() + "-" + family.name();
    }

    Instance<I, S> generate(int size, long seed, Node parameters) {
      Problems.checkParameters(problem, parameters, Scope.INSTANCE, Scope.FAMILY);
      // Random's first draws are nearly equal for neighbouring seeds, so the seed is spread first.
      Random random = new Random(Long.rotateLeft(seed * 0x9E3779B97F4A7C15L, 29));
      return Instance.of(problem, family.generator().generate(size, random, parameters))
          .named(name() + "-" + size + "-seed-" + seed);
    }
  }
}
