package org.matchproof.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.solving.Parameter;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.text.Words;

/** The problems that are registered as services. */
public final class Problems {
  private static final List<Problem<?, ?>> ALL = load();

  private Problems() {}

  public static List<Problem<?, ?>> all() {
    return ALL;
  }

  /** Returns the problem with this name, or throws an {@link InputException} with the choices. */
  public static Problem<?, ?> named(String name) {
    return Words.choose("problem", name, ALL, Problem::name);
  }

  /** Returns the problem that is named, or else all. */
  @Internal
  public static List<Problem<?, ?>> chosen(Optional<String> name) {
    return name.isPresent() ? List.of(named(name.get())) : ALL;
  }

  /** Asks for one of these problems by its flag. */
  @Internal
  public static String advice(List<Problem<?, ?>> choices) {
    return "add --problem with one of "
        + String.join(", ", choices.stream().map(Problem::name).toList());
  }

  /** Rejects a key that is no parameter of this problem in these scopes. */
  @Internal
  public static void checkParameters(Problem<?, ?> problem, Node values, Scope... scopes) {
    List<String> known =
        problem.parameters().stream()
            .filter(parameter -> List.of(scopes).contains(parameter.scope()))
            .map(Parameter::key)
            .toList();
    for (String key : values.keys()) {
      if (!known.contains(key)) {
        throw new InputException(Parameter.flag(key) + " does not apply to " + problem.name());
      }
    }
  }

  private static List<Problem<?, ?>> load() {
    List<Problem<?, ?>> problems = new ArrayList<>();
    for (Problem<?, ?> problem :
        ServiceLoader.load(Problem.class, Problem.class.getClassLoader())) {
      problems.add(problem);
    }
    return List.copyOf(problems);
  }
}
