package org.matchproof.teamorder.check;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.proof.Lines;
import org.matchproof.teamorder.TeamOrderInstance;

/** Checks a tree of {@link Step}s and {@link Split}s, as docs/proofs/team-order.md defines it. */
public final class TeamOrderProof {
  /** The open regions may hold so many numbers, about 400 MB. */
  private static final long MOST_HELD = 50_000_000;

  private TeamOrderProof() {}

  /**
   * Refutes the lines unless they show that no line-up beats the bound.
   *
   * @param step a number of which every value is a multiple
   */
  public static void check(
      TeamOrderInstance instance,
      Rational bound,
      Optional<Rational> step,
      Lines lines,
      Budget budget) {
    Deque<Region> waiting = new ArrayDeque<>(List.of(new Region(new Levels(instance))));
    long held = 0;
    while (!waiting.isEmpty()) {
      Node line = lines.next();
      Region region = waiting.element();
      Refuted.unless(held + region.size() <= MOST_HELD, "the open branches are too large to hold");
      String kind = line.get("step").text();
      if (kind.equals("leaf")) {
        Rational ceiling = step.map(region.ceiling()::floorTo).orElse(region.ceiling());
        Refuted.unless(ceiling.isAtMost(bound), "a line-up of this leaf may beat the bound");
        waiting.pop();
        held -= waiting.isEmpty() ? 0 : waiting.element().size();
      } else if (kind.equals("split") || kind.equals("pairing")) {
        Split split = split(instance, line);
        waiting.pop();
        waiting.push(split.side(region, false));
        held += waiting.element().size();

        waiting.push(split.side(region, true));
      } else {
        step(instance, line).apply(region, budget);
        Refuted.unless(region.floor().isAtMost(bound), "the floor is above the bound");
      }
    }
  }

  private static Split split(TeamOrderInstance instance, Node line) {
    return line.get("step").text().equals("split")
        ? new Split.Threshold(Form.read(line.get("form")), end(line.get("at")))
        : new Split.Pairing(
            line.get("match").integer(0, instance.matchCount() - 1),
            line.get("player").integer(0, instance.playerCount() - 1));
  }

  private static Step step(TeamOrderInstance instance, Node line) {
    return switch (line.get("step").text()) {
      case "floor" -> new Step.Floor(line.get("value").nonNegative());
      case "weigh" ->
          new Step.Weigh(
              line.get("forms").map(Form::read), line.get("multipliers"), line.get("prices"));
      case "cut" -> {
        BitSet tangents = new BitSet();
        Arrays.stream(line.get("tangents").indices(instance.matchCount() + 1))
            .forEach(tangents::set);
        yield new Step.Cut(
            line.get("index").integer(0, Form.CUTS - 1),
            Form.readTilt(line.get("tilt")),
            tangents,
            end(line.get("slope")));
      }
      case "surplus" -> new Step.Surplus(line.get("index").count());
      case "profile" -> new Step.Profile();
      case "median" -> new Step.Median();
      case "saddle" ->
          new Step.Saddle(Form.readTilt(line.get("low")), Form.readTilt(line.get("high")));
      case "product" -> new Step.Product(line.get("prices").map(Node::rational));
      default -> throw new Refuted("the step is unknown");
    };
  }

  private static long end(Node number) {
    return number.bigInteger().longValueExact();
  }
}
