package org.matchproof.moa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Search;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Planted;
import org.matchproof.testing.Proofs;
import org.matchproof.testing.Weights;

class MoaProofTest {
  private static final Settings TREE = Agreement.ONE_THREAD.withMethod("branch-and-cut");

  private static Instance<MoaInstance, Trades> draw(Random random) {
    return Instance.of(
        new Moa(), Markets.random(4 + random.nextInt(10), 2 + random.nextInt(3), random));
  }

  @Property(seed = "1", tries = 60)
  void aTreeProvesTheOptimumAndNoForgeryProvesMore(@ForAll long seed) {
    Random random = new Random(seed);
    Instance<MoaInstance, Trades> market = draw(random);
    List<Node> proof = Proofs.of(market, TREE);
    Proofs.assertProve(market, proof, Optional.of(new PlainMoa(market.data()).optimum()));
    Proofs.assertUnforgeable(market, proof, 5, random);
  }

  @Property(seed = "2", tries = 60)
  void eachSearchFindsTheOptimumFromOneStepShort(@ForAll long seed) {
    Random random = new Random(seed);
    Weights kind = Weights.pick(random);
    Instance<MoaInstance, Trades> market =
        Instance.of(
            new Moa(),
            Markets.random(
                4 + random.nextInt(9),
                3,
                random.nextBoolean() ? 2 : 6,
                () -> kind.draw(random),
                random));
    Rational optimum = new PlainMoa(market.data()).optimum();
    for (String method : Agreement.methods(market)) {
      if (!method.equals("ilp")) {
        Search<?, ?> search =
            Proofs.pinned(market, TREE.withMethod(method), Proofs.shortOf(market, optimum));
        assertThat(search.value()).as("%s on %s", method, market.toJson()).hasValue(optimum);
      }
    }
  }

  @Property(seed = "3", tries = 30)
  void aProofDoesNotCarryOverToABetterMarket(@ForAll long seed) {
    Instance<MoaInstance, Trades> market = draw(new Random(seed));
    Instance<MoaInstance, Trades> looser =
        Instance.of(new Moa(), market.data().withRelax(Rational.of(100)));
    List<Node> proof = Proofs.claiming(Proofs.of(market, TREE), "hash", Node.of(looser.hash()));
    if (new PlainMoa(looser.data()).optimum().isAbove(new PlainMoa(market.data()).optimum())) {
      assertThat(Proofs.refutation(looser, proof)).isPresent();
    }
  }

  @Property(seed = "4", tries = 60)
  void mixedScalesNeedFewSplits(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Rational> weight =
        () ->
            Rational.of(
                (1 + random.nextInt(9)) * (random.nextBoolean() ? 1 : 1_000_000_000_000_000L));
    Instance<MoaInstance, Trades> market =
        Instance.of(new Moa(), Markets.random(10, 3, 4, weight, random));
    assertThat(Proofs.of(market, TREE))
        .filteredOn(line -> line.find("atMost").isPresent())
        .hasSizeLessThan(40);
  }

  @Test
  void largerMarketsAndAnOpenGapAreProven() {
    for (String family : List.of("moa-market", "moa-house-swap")) {
      Instance<?, ?> market = Families.generate(family, 200, 1);
      for (String gap : List.of("0", "0.001")) {
        assertThat(Proofs.refutation(market, Proofs.of(market, TREE.withGap(Rational.parse(gap)))))
            .isEmpty();
      }
    }
  }

  @Test
  void aSearchThatPrunesOneStepTooEarlyIsWrongAndItsProofFails() {
    Planted.fault(
            "search/linear/LinearBound",
            "Estimates.ceil(safe.value(), bits)",
            "Estimates.ceil(safe.value(), bits).add(BigInteger.ONE)")
        .run(
            () -> {
              int wrong = 0;
              for (int seed = 0; seed < 12; seed++) {
                Random random = new Random(seed);
                Instance<MoaInstance, Trades> market =
                    Instance.of(
                        new Moa(),
                        Markets.random(
                            12, 3, 6, () -> Rational.of(1 + random.nextInt(20)), random));
                Rational optimum = new PlainMoa(market.data()).optimum();
                Search<MoaInstance, Trades> search =
                    Proofs.pinned(market, TREE.withProving(true), Proofs.shortOf(market, optimum));
                if (search.bound().orElseThrow().isBelow(optimum)) {
                  wrong++;
                  assertThat(Proofs.refutation(market, Proofs.of(market, search))).isPresent();
                }
              }
              assertThat(wrong).isPositive();
            });
  }
}
