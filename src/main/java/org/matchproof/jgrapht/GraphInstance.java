package org.matchproof.jgrapht;

import java.util.Optional;
import java.util.function.Function;
import org.matchproof.core.InputException;
import org.matchproof.core.Result;
import org.matchproof.study.Instance;

/**
 * An instance made from a JGraphT graph, which gives solutions back in that graph's terms.
 *
 * @param <T> a solution, made of the graph's vertices or edges
 */
public final class GraphInstance<T> {
  private final Instance<?, ?> instance;
  private final Function<Result, Optional<T>> reader;

  <S> GraphInstance(Instance<?, S> instance, Function<S, T> translation) {
    this.instance = instance;
    this.reader = result -> instance.solution(result).map(translation);
  }

  /** The instance, for a {@link org.matchproof.study.Study} or a verification. */
  public Instance<?, ?> instance() {
    return instance;
  }

  /**
   * Returns a result's solution, if it has one. The result's status tells whether it is optimal.
   */
  public Optional<T> solution(Result result) {
    if (!result.hash().equals(instance.hash())) {
      throw new InputException("the result is for another instance, or other parameters");
    }
    return reader.apply(result);
  }
}
