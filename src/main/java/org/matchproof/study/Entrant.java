package org.matchproof.study;

import java.util.function.BiFunction;
import org.matchproof.core.Algorithm;
import org.matchproof.core.Context;

/** Something whose solution is to be measured: one of the problem's algorithms, or the user's. */
record Entrant<I, S>(Algorithm<I, S> algorithm, boolean isUsers) {
  static <I, S> Entrant<I, S> own(Algorithm<I, S> algorithm) {
    return new Entrant<>(algorithm, false);
  }

  static <I, S> Entrant<I, S> users(String name, BiFunction<I, Context, S> source) {
    return new Entrant<>(new Given<>(name, source), true);
  }

  private record Given<I, S>(String name, BiFunction<I, Context, S> source)
      implements Algorithm<I, S> {
    @Override
    public String summary() {
      return "the user's own";
    }

    @Override
    public S run(I instance, Context context) {
      return source.apply(instance, context);
    }
  }
}
