package org.matchproof.tjoin.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.graph.Metric;
import org.matchproof.proof.Lines;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.TJoinInstance;

/** Checks a bound part by part, as docs/proofs/tjoin.md defines it. */
public final class TJoinProofs {
  private TJoinProofs() {}

  /** A part by its first edge, and with {@code pairs} its share of them. */
  private record Claim(int edge, OptionalInt pairs) {}

  public static void check(TJoinInstance instance, Rational bound, Lines lines, Budget budget) {
    List<Region> parts = instance.parts();
    Map<Integer, Region> byEdge = new HashMap<>();
    parts.forEach(part -> byEdge.put(part.part().edge(0), part));
    Map<Claim, Rational> proven = new HashMap<>();
    while (lines.isAt("part")) {
      Node line = lines.next().allowing("step", "edge", "pairs", "bound");
      int edge = line.get("edge").count();
      Region part = byEdge.get(edge);
      if (part == null) {
        throw new Refuted("edge " + edge + " is not the first of a part");
      }
      OptionalInt pairs =
          line.find("pairs").stream()
              .mapToInt(share -> share.integer(0, part.size() / 2))
              .findFirst();
      Rational most = line.get("bound").nonNegative();
      checkPart(instance, part, pairs, most, lines, budget);
      proven.put(new Claim(edge, pairs), most);
    }
    Rational sum =
        new PairShares(instance)
            .total(
                (part, pairs) -> {
                  int edge = parts.get(part).part().edge(0);
                  Rational most = proven.get(new Claim(edge, pairs));
                  if (most == null) {
                    throw new Refuted("a bound is missing for the part of edge " + edge);
                  }
                  return most;
                });
    Refuted.unless(sum.isAtMost(bound), "the parts prove only " + sum);
  }

  private static void checkPart(
      TJoinInstance instance,
      Region part,
      OptionalInt pairs,
      Rational bound,
      Lines lines,
      Budget budget) {
    if (lines.isAt("certificate")) {
      Rational shown =
          Certificates.check(instance.restrictedTo(part), lines.next().get("certificate"), budget)
              .floorTo(instance.regions().step());
      Refuted.unless(shown.isAtMost(bound), "the certificate proves only " + shown);
    } else if (lines.isAt("table")) {
      lines.next();
      Metric metric = part.metric(budget);
      long level = metric.grid().floor(bound);
      EvenSets.forEachAbove(
          metric,
          pairs,
          () -> level,
          set ->
              Refuted.unless(
                  part.cost(set, budget).isAtMost(bound), "a choice costs more than the bound"),
          budget);
    } else {
      new Sweeps(part, pairs, bound, lines, budget).check();
    }
  }
}
