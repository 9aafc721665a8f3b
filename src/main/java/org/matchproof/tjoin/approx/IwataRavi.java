package org.matchproof.tjoin.approx;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;

/**
 * The 2/3-approximation of Iwata and Ravi, reconstructed without their paper. Every join crosses
 * the cuts that are odd for its choice, so it costs at least their weight in a packing; and of a
 * heaviest packing without crossings, some choice makes two thirds odd.
 */
public final class IwataRavi implements Algorithm<TJoinInstance, Selection> {
  @Override
  public String name() {
    return "iwata-ravi";
  }

  @Override
  public String summary() {
    return "pack cuts by a linear program, uncross them, and make the most weight odd";
  }

  @Override
  public String promise() {
    return "ratio 2/3; does not work with pairs";
  }

  @Override
  public Optional<String> obstacle(TJoinInstance instance) {
    return instance.pairs().isPresent()
        ? Optional.of("does not work with pairs")
        : Optional.empty();
  }

  @Override
  public Optional<Guarantee> guarantee(TJoinInstance instance, Context context) {
    return Optional.of(Guarantee.ratio(Sense.MAX, Rational.of(2, 3)));
  }

  @Override
  public Selection run(TJoinInstance instance, Context context) {
    BitSet chosen = new BitSet();
    for (Region block : instance.regions().blocks()) {
      Map<BitSet, Long> packing = CutProgram.solve(block, context.budget()).packing();
      block.flip(new LaminarCuts(block.size(), packing, context.budget()).bestChoice(), chosen);
    }
    return Selection.of(chosen);
  }
}
