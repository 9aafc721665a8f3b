package org.matchproof.moa;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchproof.core.InputException;
import org.matchproof.core.Rational;

/**
 * A market made from a partition problem, after Theorems 1, 2 and 5 of Gourvès, Monnot and Pascual.
 *
 * @param target what the optimum equals if the numbers can be partitioned, and stays below
 *     otherwise
 */
public record Reduction(MoaInstance market, Rational target) {
  /**
   * Theorem 1, for 3m numbers of sum mW, each strictly between W/4 and W/2: do they form m triples
   * of sum W?
   */
  public static Reduction fromThreePartition(List<Integer> numbers, Rational buyerShare) {
    int triples = numbers.size() / 3;
    if (triples == 0 || numbers.size() % 3 != 0) {
      throw new InputException("3-partition needs a positive multiple of three numbers");
    }
    Rational part = part(numbers, triples);
    if (numbers.stream()
        .anyMatch(a -> Rational.of(4L * a).isAtMost(part) || Rational.of(2L * a).isAtLeast(part))) {
      throw new InputException(
          "3-partition needs numbers between a quarter and a half of a triple's sum");
    }
    Gadgets market = new Gadgets(buyerShare);
    int[] items = IntStream.range(0, numbers.size()).map(j -> market.weak(triples + 1)).toArray();
    for (int i = 1; i <= triples; i++) {
      int own = market.weak(i);
      market.join(own, market.strong(triples + 1), part);
      for (int slot = 0; slot < 3; slot++) {
        int taker = market.strong(i);
        if (slot == 0) {
          market.join(own, taker, part);
        }
        for (int j = 0; j < items.length; j++) {
          market.join(items[j], taker, Rational.of(numbers.get(j)));
        }
      }
    }
    return market.asking(part.multiply(2L * triples));
  }

  /**
   * Theorem 2, for numbers of sum 2W: do some sum to W? It has two organizations and only paths.
   */
  public static Reduction fromPartition(List<Integer> numbers, Rational buyerShare) {
    Rational half = part(numbers, 2);
    Gadgets market = new Gadgets(buyerShare);
    for (int number : numbers) {
      market.path(1, 2, Rational.of(6L * number), Rational.of(3L * number));
    }
    market.path(2, 1, half.multiply(6), half.multiply(3).add(Rational.ONE));
    return market.asking(half.multiply(18).add(Rational.of(2)));
  }

  /**
   * Theorem 5, for the same question with three organizations. As {@code stretch} grows from above
   * 1, the optimum for the answer no tends to the smaller share of that for yes.
   */
  public static Reduction gapFromPartition(
      List<Integer> numbers, Rational buyerShare, Rational stretch) {
    if (stretch.isAtMost(Rational.ONE)) {
      throw new InputException("the stretch must be above 1");
    }
    Rational half = part(numbers, 2);
    Rational smaller = buyerShare.min(Rational.ONE.subtract(buyerShare));
    Rational larger = Rational.ONE.subtract(smaller).multiply(half);
    Rational prize = stretch.multiply(half);
    Gadgets market = new Gadgets(buyerShare);
    for (int number : numbers) {
      int item = market.weak(1);
      market.join(item, market.strong(1), Rational.of(number));
      market.join(item, market.strong(2), Rational.of(number));
    }
    market.join(market.weak(2), market.strong(1), larger);
    int weak = market.weak(2);
    int strong = market.strong(2);
    market.join(market.weak(1), strong, larger);
    market.join(weak, strong, prize.multiply(smaller).add(larger.multiply(2)));
    market.join(weak, market.strong(3), prize);
    return market.asking(prize.add(larger.add(half).multiply(2)));
  }

  private static Rational part(List<Integer> numbers, int parts) {
    long sum = numbers.stream().mapToLong(Integer::longValue).sum();
    if (numbers.isEmpty() || Collections.min(numbers) <= 0 || sum % parts != 0) {
      throw new InputException(
          "the numbers must be positive, and their sum a multiple of " + parts);
    }
    return Rational.of(sum / parts);
  }

  /**
   * The paper's buyers have the smaller share. Here they are weak, and are on whichever side has
   * it.
   */
  private static final class Gadgets {
    private final MarketBuilder builder = new MarketBuilder();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Rational buyerShare;

    Gadgets(Rational buyerShare) {
      this.buyerShare = buyerShare;
    }

    int weak(int organization) {
      return client(organization, buyerShare.isAtMost(Rational.HALF));
    }

    int strong(int organization) {
      return client(organization, buyerShare.isAbove(Rational.HALF));
    }

    private int client(int organization, boolean buys) {
      String prefix = (buys ? "b" : "s") + organization + ".";
      String name = prefix + counts.merge(prefix, 1, Integer::sum);
      return builder.add(
          buys ? Client.buyer(name, "O" + organization) : Client.seller(name, "O" + organization));
    }

    void join(int u, int v, Rational weight) {
      builder.join(u, v, weight);
    }

    /** Adds an internal edge, each end of which could trade with the other organization instead. */
    void path(int owner, int other, Rational inner, Rational outer) {
      int weak = weak(owner);
      int strong = strong(owner);
      join(weak, strong, inner);
      join(weak, strong(other), outer);
      join(weak(other), strong, outer);
    }

    Reduction asking(Rational target) {
      return new Reduction(builder.build().withBuyerShare(buyerShare), target);
    }
  }
}
