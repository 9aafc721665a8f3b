package org.matchproof.io.text;

import org.jspecify.annotations.Nullable;

/**
 * A key of two parts. As a list's hash is 31a + b, the pairs of a dense graph would collide in
 * their hundreds, and reading would take more than linear time.
 */
public record Pair<A, B>(A first, B second) {
  public Pair<B, A> reversed() {
    return new Pair<>(second, first);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pair<?, ?> that
        && first.equals(that.first)
        && second.equals(that.second);
  }

  @Override
  public int hashCode() {
    return 0x9E3779B1 * first.hashCode() + second.hashCode();
  }
}
