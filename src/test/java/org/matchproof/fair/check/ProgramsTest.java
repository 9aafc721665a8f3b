package org.matchproof.fair.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.solving.Effort;
import org.matchproof.fair.Evaluator;
import org.matchproof.fair.FairTest;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.Row;
import org.matchproof.testing.Weights;

/** What the checker builds, against plain enumeration. */
class ProgramsTest {
  @Property(seed = "1", tries = 150)
  void listsExactlyTheCheapBundles(@ForAll long seed) {
    Random random = new Random(seed);
    Valuations valuations =
        FairTest.draw(1, 6 + random.nextInt(5), Weights.pick(random), random).valuations();
    Utility utility = valuations.of(0);
    Rational demand =
        utility
            .ofAll(Budget.unlimited())
            .multiply(Rational.of(1 + random.nextInt(9), 8))
            .max(utility.step());
    long[] costs = random.longs(valuations.graph().edgeCount(), 0, 9).toArray();
    long limit = random.nextInt(20);
    List<BitSet> listed = new ArrayList<>();
    new CheapBundles(utility, demand)
        .forEach(
            costs,
            limit,
            Effort.unlimited(Budget.unlimited()),
            (edges, cost) -> {
              listed.add(set(edges));
              return limit;
            });
    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(
            matchings(valuations, costs.length, edge -> edge).stream()
                .map(edges -> edges.stream().toArray())
                .filter(
                    edges ->
                        new Bundle(0, edges).cost(costs) <= limit
                            && utility.weight(edges).isAtLeast(demand))
                .filter(
                    edges ->
                        Arrays.stream(edges)
                            .allMatch(
                                edge ->
                                    utility
                                        .weight(edges)
                                        .subtract(utility.weight(edge))
                                        .isBelow(demand)))
                .map(ProgramsTest::set)
                .toList());
  }

  /** Each side is also no lower in a smaller box, which the tree's checker relies on. */
  @Property(seed = "2", tries = 60)
  void noRowOrLemmaCutsOffAnEf1Allocation(@ForAll long seed) {
    Random random = new Random(seed);
    Budget budget = Budget.unlimited();
    Valuations valuations =
        FairTest.draw(2, 6 + random.nextInt(2), Weights.pick(random), random).valuations();
    WelfareProgram program = new WelfareProgram(valuations, budget);
    Claims claims = program.claims();
    for (BitSet ones : matchings(valuations, claims.size(), claims::edge)) {
      List<BitSet> bundles =
          Stream.of(0, 1).map(agent -> valuations.ends(claims.edges(ones, agent))).toList();
      List<Rational> own =
          Stream.of(0, 1)
              .map(agent -> valuations.of(agent).weight(claims.edges(ones, agent)))
              .toList();
      if (!own.equals(valuations.ofOwn(bundles, budget))
          || Evaluator.strongEnvy(valuations, bundles, own, budget).isPresent()) {
        continue;
      }
      int envier = random.nextInt(2);
      int edges = valuations.graph().edgeCount();
      Node pair = Node.object().put("envier", envier).put("owner", 1 - envier).build();
      BigInteger cap =
          edges == 0 ? BigInteger.ONE : valuations.of(envier).steps(random.nextInt(edges));
      Row moving = program.row(pair);
      Row capped =
          program.row(
              pair.with("cap", Node.whole(cap))
                  .with(
                      "edges",
                      Node.wholes(
                          IntStream.range(0, edges)
                              .filter(edge -> random.nextBoolean())
                              .toArray())));
      Box box = program.box();
      assertThat(sum(capped.form(), ones)).isGreaterThanOrEqualTo(capped.side().in(box));
      for (int claim = 0; claim < claims.size(); claim++) {
        BigInteger before = moving.side().in(box);
        box.atLeast(claim, ones.get(claim) ? 1 : 0);
        box.atMost(claim, ones.get(claim) ? 1 : 0);
        assertThat(moving.side().in(box)).isBetween(before, sum(moving.form(), ones));
      }
      for (Node lemma : List.of(Node.of("point"), Node.object().put("rematch", envier).build())) {
        assertThatThrownBy(() -> program.lemma(lemma, box, program.objective(ones)))
            .isInstanceOf(Refuted.class);
      }
    }
  }

  /** The envier's own edges are left out, so the row may ask for no more than she needs. */
  @Property(seed = "3", tries = 100)
  void aRowWithBridgesNeverOverstatesTheEnvy(@ForAll long seed) {
    Random random = new Random(seed);
    Budget budget = Budget.unlimited();
    Valuations valuations = FairTest.draw(2, 8, Weights.pick(random), random).valuations();
    Utility envier = valuations.of(0);
    WelfareProgram program = new WelfareProgram(valuations, budget);
    Claims claims = program.claims();
    List<BitSet> choices = matchings(valuations, valuations.graph().edgeCount(), edge -> edge);
    int[] bridges = choices.get(random.nextInt(choices.size())).stream().toArray();
    BigInteger cap = upTo(envier.heaviest().divide(envier.step()).floor().shiftLeft(1), random);
    List<Node> levels = new ArrayList<>();
    for (int edge : bridges) {
      BigInteger weight = envier.steps(edge).min(cap);
      BigInteger low = upTo(weight, random);
      BigInteger high = upTo(weight.subtract(low), random);
      levels.add(Node.wholes(new BigInteger[] {BigInteger.valueOf(edge), low, high}));
    }
    Row row =
        program.row(
            Node.object()
                .put("envier", 0)
                .put("owner", 1)
                .put("cap", Node.whole(cap))
                .put("bridges", Node.array(levels))
                .build());
    for (BitSet edges : choices) {
      BitSet ones = set(claims.of(1).filter(claim -> edges.get(claims.edge(claim))).toArray());
      Rational need =
          envier
              .bestRemoval(valuations.ends(claims.edges(ones, 1)), budget)
              .map(Utility.Removal::remainder)
              .orElse(Rational.ZERO);
      assertThat(row.side().in(program.box()).subtract(sum(row.form(), ones)))
          .isLessThanOrEqualTo(need.divide(envier.step()).floor());
    }
  }

  private static BigInteger upTo(BigInteger most, Random random) {
    return most.multiply(BigInteger.valueOf(random.nextInt(5))).shiftRight(2);
  }

  /** Returns the sets of choices whose edges do not meet. */
  private static List<BitSet> matchings(Valuations valuations, int choices, IntUnaryOperator edge) {
    List<BitSet> all = new ArrayList<>(List.of(new BitSet()));
    for (int choice = 0; choice < choices; choice++) {
      for (BitSet before : List.copyOf(all)) {
        BitSet after = (BitSet) before.clone();
        after.set(choice);
        if (valuations.ends(after.stream().map(edge).toArray()).cardinality()
            == 2 * after.cardinality()) {
          all.add(after);
        }
      }
    }
    return all;
  }

  private static BitSet set(int[] members) {
    BitSet set = new BitSet();
    Arrays.stream(members).forEach(set::set);
    return set;
  }

  private static BigInteger sum(Form form, BitSet ones) {
    return IntStream.range(0, form.size())
        .filter(term -> ones.get(form.variable(term)))
        .mapToObj(form::coefficient)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
