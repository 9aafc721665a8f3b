package org.matchproof.fair;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Interval;
import org.matchproof.core.Names;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.checking.Exhaustive;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;

/** The definition of the three goals. */
@Internal
public final class Evaluator {
  private static final int MOST_VALUED = 1 << 16;

  private Evaluator() {}

  /** One agent's envy of another's bundle. */
  public record Envy(int envier, int envied) {}

  /** Returns an allocation's value, or throws {@link Refuted}. */
  public static Interval value(FairInstance instance, Allocation allocation, Budget budget) {
    checkPartition(instance, allocation);
    List<BitSet> bundles = instance.vertices(allocation);
    List<Rational> own = instance.valuations().ofOwn(bundles, budget);
    if (instance.goal() != Goal.EF1) {
      return new LeastRatio(instance).of(own);
    }
    Optional<Envy> fault = strongEnvy(instance.valuations(), bundles, own, budget);
    if (fault.isPresent()) {
      int envier = fault.get().envier();
      int envied = fault.get().envied();
      Utility.Removal best =
          instance.valuations().of(envier).bestRemoval(bundles.get(envied), budget).orElseThrow();
      throw new Refuted(
          "not EF1: "
              + Words.quote(instance.agents().get(envier))
              + " has "
              + Decimals.of(own.get(envier))
              + ", and values the bundle of "
              + Words.quote(instance.agents().get(envied))
              + " at "
              + Decimals.of(best.remainder())
              + " or more whichever "
              + instance.noun()
              + " is removed");
    }
    return Interval.point(Rational.sum(own));
  }

  /** Returns the first envy that no single removal ends. There is none if the bundles are EF1. */
  public static Optional<Envy> strongEnvy(
      Valuations valuations, List<BitSet> bundles, List<Rational> own, Budget budget) {
    for (int envier = 0; envier < bundles.size(); envier++) {
      for (int envied = 0; envied < bundles.size(); envied++) {
        if (envier != envied
            && valuations.of(envier).stronglyEnvies(bundles.get(envied), own.get(envier), budget)) {
          return Optional.of(new Envy(envier, envied));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns every way to give out the goods, unless there are too many to value one by one. */
  public static Optional<Stream<Allocation>> everyAllocation(FairInstance instance) {
    int goods = instance.goods().size();
    int agents = instance.agents().size();
    if (Exhaustive.count(goods, agents) > MOST_VALUED) {
      return Optional.empty();
    }
    return Optional.of(
        Exhaustive.tuples(goods, agents)
            .map(
                owners ->
                    new Allocation(
                        IntStream.range(0, agents)
                            .mapToObj(
                                agent ->
                                    IntStream.range(0, goods)
                                        .filter(good -> owners[good] == agent)
                                        .boxed()
                                        .toList())
                            .toList())));
  }

  private static void checkPartition(FairInstance instance, Allocation allocation) {
    Names goods = instance.goods();
    Refuted.unless(
        allocation.bundles().size() == instance.agents().size(),
        "there is not one bundle for each agent");
    BitSet given = new BitSet();
    for (List<Integer> bundle : allocation.bundles()) {
      for (int good : bundle) {
        if (good < 0 || good >= goods.size()) {
          throw new Refuted("there is no " + instance.noun() + " at position " + good);
        }
        if (given.get(good)) {
          throw new Refuted(
              instance.noun() + " " + Words.quote(goods.get(good)) + " is given out twice");
        }
        given.set(good);
      }
    }
    if (given.cardinality() < goods.size()) {
      throw new Refuted(
          instance.noun()
              + " "
              + Words.quote(goods.get(given.nextClearBit(0)))
              + " is given to nobody");
    }
  }
}
