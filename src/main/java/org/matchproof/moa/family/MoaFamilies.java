package org.matchproof.moa.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.generating.Family;
import org.matchproof.core.generating.Generator;
import org.matchproof.moa.Client;
import org.matchproof.moa.MarketBuilder;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Reduction;
import org.matchproof.moa.Trades;

/** The seeded families. The size is the number of clients, which the reductions round. */
public final class MoaFamilies {
  private static final int PARTNERS = 4;
  private static final Rational STRETCH = Rational.of(100);

  /** The answer that is planted in a partition problem. */
  private enum Planted {
    YES,
    NO
  }

  private MoaFamilies() {}

  public static List<Family<MoaInstance>> all() {
    return List.of(
        new Family<>(
            "market",
            "buyers and sellers; some organizations' sellers are prized elsewhere; buyer share 1/10",
            (size, random, parameters) ->
                binding(
                    size,
                    () ->
                        terms(
                            market(size, organizations(size, parameters), random),
                            Rational.of(1, 10),
                            parameters))),
        new Family<>(
            "house-swap",
            "a general graph of holiday swaps; some agencies' homes are in demand",
            (size, random, parameters) ->
                binding(
                    size,
                    () ->
                        terms(
                            swaps(size, organizations(size, parameters), random),
                            Rational.HALF,
                            parameters))),
        reduction(
            "three-partition",
            "Theorem 1 on planted triples: a large organization and many small ones",
            (size, random, parameters) ->
                Reduction.fromThreePartition(
                    plant(
                        triples(Math.max(2, size / 8), random),
                        Math.max(2, size / 8),
                        random,
                        parameters),
                    share(parameters))),
        reduction(
            "partition",
            "Theorem 2 on a planted partition: two organizations, paths only",
            (size, random, parameters) ->
                Reduction.fromPartition(
                    plant(halves(size / 4 - 1, random), 2, random, parameters), share(parameters))),
        reduction(
            "partition-gap",
            "Theorem 5 on a planted partition: three organizations, hard to approximate",
            (size, random, parameters) ->
                Reduction.gapFromPartition(
                    plant(halves(size / 3 - 2, random), 2, random, parameters),
                    share(parameters),
                    STRETCH)));
  }

  private static Family<MoaInstance> reduction(
      String name, String summary, Generator<Reduction> generator) {
    return new Family<>(
        name,
        summary,
        (size, random, parameters) -> {
          reject(parameters, "organizations", "a reduction fixes its own organizations");
          return terms(
              generator.generate(size, random, parameters).market(), Rational.HALF, parameters);
        });
  }

  private static void reject(Node parameters, String key, String reason) {
    parameters
        .find(key)
        .ifPresent(
            value -> {
              throw value.error(reason);
            });
  }

  private static Rational share(Node parameters) {
    return parameters
        .find("buyerShare")
        .map(Node::rational)
        .map(share -> share.max(Rational.ZERO).min(Rational.ONE))
        .orElse(Rational.HALF);
  }

  private static MoaInstance terms(MoaInstance market, Rational buyerShare, Node parameters) {
    return market
        .withBuyerShare(parameters.find("buyerShare").map(Node::rational).orElse(buyerShare))
        .withRelax(parameters.find("relax").map(Node::rational).orElse(Rational.ONE));
  }

  private static int organizations(int size, Node parameters) {
    reject(parameters, "answer", "only the reductions have a planted answer");
    return parameters
        .find("organizations")
        .map(count -> count.integer(1, size))
        .orElse(Math.min(size, Math.max(Math.max(3, size / 50), Math.min(20, size / 10))));
  }

  /** Draws until some organization refuses the heaviest matching, or until that seems hopeless. */
  private static MoaInstance binding(int size, Supplier<MoaInstance> draw) {
    Budget budget = Budget.unlimited();
    MoaInstance market = draw.get();
    for (int tries = Math.min(200, 40_000 / size);
        tries > 0
            && market.stabilityFactor().isBelow(Rational.ONE)
            && market.standAlone(budget).accepts(Trades.of(market.heaviest(budget).edges()));
        tries--) {
      market = draw.get();
    }
    return market;
  }

  /** Each buyer knows a few sellers of its own organization and a few of any. */
  private static MoaInstance market(int size, int organizations, Random random) {
    int buyers = size / 2;
    int[] owner = owners(size, organizations, random);
    List<List<Integer>> sellers = members(owner, buyers, organizations);
    int[] demand = percentages(organizations, 30, 200, random);
    MarketBuilder market = new MarketBuilder();
    for (int v = 0; v < size; v++) {
      market.add(
          v < buyers
              ? Client.buyer("b" + v, "O" + owner[v])
              : Client.seller("s" + (v - buyers), "O" + owner[v]));
    }
    for (int buyer = 0; buyer < buyers; buyer++) {
      List<Integer> own = sellers.get(owner[buyer]);
      for (int k = 0; k < 2 * PARTNERS; k++) {
        int seller =
            k < PARTNERS && !own.isEmpty()
                ? own.get(random.nextInt(own.size()))
                : buyers + random.nextInt(size - buyers);
        long worth = 500L + random.nextInt(501);
        market.join(
            buyer,
            seller,
            Rational.of(
                owner[seller] == owner[buyer] ? worth : worth * demand[owner[seller]] / 100));
      }
    }
    return market.build();
  }

  /**
   * A swap abroad is worth more the more both homes are in demand, and few families look abroad.
   */
  private static MoaInstance swaps(int size, int organizations, Random random) {
    int[] owner = owners(size, organizations, random);
    List<List<Integer>> families = members(owner, 0, organizations);
    int[] demand = percentages(organizations, 50, 150, random);
    MarketBuilder market = new MarketBuilder();
    for (int v = 0; v < size; v++) {
      market.add(Client.of("h" + v, "O" + owner[v]));
    }
    for (int home = 0; home < size; home++) {
      List<Integer> own = families.get(owner[home]);
      for (int k = 0; k < 3; k++) {
        int other = k < 2 ? own.get(random.nextInt(own.size())) : random.nextInt(size);
        long worth = 50L + random.nextInt(51);
        market.join(
            home,
            other,
            Rational.of(
                owner[other] == owner[home]
                    ? worth
                    : worth * (demand[owner[home]] + demand[owner[other]]) / 200));
      }
    }
    return market.build();
  }

  /** Returns a random organization for each client, such that none is empty. */
  private static int[] owners(int size, int organizations, Random random) {
    List<Integer> owners = new ArrayList<>();
    for (int v = 0; v < size; v++) {
      owners.add(v < organizations ? v : random.nextInt(organizations));
    }
    Collections.shuffle(owners, random);
    return owners.stream().mapToInt(Integer::intValue).toArray();
  }

  private static List<List<Integer>> members(int[] owner, int first, int organizations) {
    List<List<Integer>> members =
        Stream.<List<Integer>>generate(ArrayList::new).limit(organizations).toList();
    for (int v = first; v < owner.length; v++) {
      members.get(owner[v]).add(v);
    }
    return members;
  }

  private static int[] percentages(int count, int least, int most, Random random) {
    return IntStream.range(0, count).map(i -> least + random.nextInt(most - least + 1)).toArray();
  }

  /** Returns triples of sum 1000, with every number from 270 to 460. */
  private static List<Integer> triples(int count, Random random) {
    List<Integer> numbers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int first = 270 + random.nextInt(96);
      int second = 270 + random.nextInt(96);
      numbers.addAll(List.of(first, second, 1000 - first - second));
    }
    return numbers;
  }

  /**
   * Returns at least two numbers up to 1000 that split evenly: each joins the lighter side, and the
   * last closes the gap.
   */
  private static List<Integer> halves(int count, Random random) {
    List<Integer> numbers = new ArrayList<>();
    int gap = 0;
    while (numbers.size() < count - 1 || gap == 0) {
      int number = 1 + random.nextInt(1000);
      if (number != gap) {
        numbers.add(number);
        gap = Math.abs(gap - number);
      }
    }
    numbers.add(gap);
    return numbers;
  }

  /** For the answer no, makes every number a multiple of {@code parts} and a part's sum not. */
  private static List<Integer> plant(
      List<Integer> numbers, int parts, Random random, Node parameters) {
    if (parameters.find("answer").map(answer -> answer.choice(Planted.class)).orElse(Planted.YES)
        == Planted.NO) {
      numbers.set(0, numbers.get(0) + 1);
      numbers.replaceAll(number -> number * parts);
    }
    Collections.shuffle(numbers, random);
    return numbers;
  }
}
