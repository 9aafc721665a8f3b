package org.matchproof.robust.exact.seriesparallel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.robust.EdgeTrail;
import org.matchproof.robust.check.Labels;
import org.matchproof.robust.check.Piece;

/** Keeps, for one piece after another, the labels that no other covers. */
public final class LabelSweep<L> implements SeriesParallelTree.Fold<List<LabelSweep.Choice<L>>> {
  private static final int LONGEST_LINE = 100_000;

  private final Labels<L> labels;
  private final Budget budget;
  private long joinsLeft;

  /** A label, and the edges that were taken for it. */
  public record Choice<L>(L label, EdgeTrail taken) {}

  private record Successor<L>(int number, Choice<L> choice) {}

  private record Written<L>(int number, List<Choice<L>> kept) {}

  /** Makes a sweep that throws {@link Stopped} after so many joins of two labels. */
  public LabelSweep(Labels<L> labels, long mostJoins, Budget budget) {
    this.labels = labels;
    this.joinsLeft = mostJoins;
    this.budget = budget;
  }

  /** Returns the choice of least value, in a graph that has a perfect matching. */
  public Choice<L> best(SeriesParallelTree tree) {
    return tree.fold(this).stream()
        .filter(choice -> labels.value(choice.label()).isPresent())
        .min(Comparator.comparing(choice -> labels.value(choice.label()).orElseThrow()))
        .orElseThrow();
  }

  /**
   * Sweeps again, and writes each piece with the numbers that its edge or vertices have in the
   * instance.
   */
  public static <L> void write(
      Labels<L> labels,
      SeriesParallelTree tree,
      IntUnaryOperator edges,
      IntUnaryOperator vertices,
      Consumer<Node> lines) {
    LabelSweep<L> sweep = new LabelSweep<>(labels, Long.MAX_VALUE, Budget.unlimited());
    lines.accept(Derivation.step("sweep").build());
    tree.fold(
        new SeriesParallelTree.Fold<Written<L>>() {
          private int pieces;

          @Override
          public Written<L> edge(int edge) {
            lines.accept(Derivation.step("edge").put("edge", edges.applyAsInt(edge)).build());
            return new Written<>(pieces++, sweep.edge(edge));
          }

          @Override
          public Written<L> gap(int first, int second) {
            lines.accept(
                Derivation.step("gap")
                    .put("u", vertices.applyAsInt(first))
                    .put("v", vertices.applyAsInt(second))
                    .build());
            return new Written<>(pieces++, sweep.gap(first, second));
          }

          @Override
          public Written<L> join(Written<L> left, Written<L> right, List<Piece.Split> splits) {
            int[] coveredBy = sweep.room(left.kept(), right.kept());
            List<Choice<L>> kept = sweep.join(left.kept(), right.kept(), splits, coveredBy);
            lines.accept(
                Derivation.step("join")
                    .put("left", left.number())
                    .put("right", right.number())
                    .build());
            for (int from = 0; from < coveredBy.length; from += LONGEST_LINE) {
              int[] part =
                  Arrays.copyOfRange(
                      coveredBy, from, Math.min(coveredBy.length, from + LONGEST_LINE));
              lines.accept(Derivation.step("cover").put("by", Node.wholes(part)).build());
            }
            return new Written<>(pieces++, kept);
          }
        });
  }

  @Override
  public List<Choice<L>> edge(int edge) {
    List<L> own = labels.edge(edge);
    return IntStream.range(0, own.size())
        .mapToObj(i -> new Choice<>(own.get(i), i == 0 ? EdgeTrail.EMPTY : EdgeTrail.of(edge)))
        .toList();
  }

  @Override
  public List<Choice<L>> gap(int first, int second) {
    return List.of(new Choice<>(labels.gap(), EdgeTrail.EMPTY));
  }

  @Override
  public List<Choice<L>> join(
      List<Choice<L>> left, List<Choice<L>> right, List<Piece.Split> splits) {
    return join(left, right, splits, room(left, right));
  }

  private int[] room(List<Choice<L>> left, List<Choice<L>> right) {
    long pairs = (long) left.size() * right.size();
    Budget.reserve(400.0 * pairs);
    spend(pairs / 2);
    return new int[Math.toIntExact(pairs)];
  }

  /** Notes for each pair of labels the pair that covers it, and returns those in rising order. */
  private List<Choice<L>> join(
      List<Choice<L>> left, List<Choice<L>> right, List<Piece.Split> splits, int[] coveredBy) {
    List<Successor<L>> successors = new ArrayList<>();
    for (int number = 0; number < coveredBy.length; number++) {
      budget.check();
      Choice<L> a = left.get(number / right.size());
      Choice<L> b = right.get(number % right.size());
      Optional<L> joined = labels.join(a.label(), b.label(), splits);
      if (joined.isPresent()) {
        successors.add(
            new Successor<>(number, new Choice<>(joined.get(), a.taken().plus(b.taken()))));
      }
    }
    successors.sort(Comparator.comparing(successor -> successor.choice().label(), labels));
    List<Successor<L>> kept = new ArrayList<>();
    for (Successor<L> successor : successors) {
      L label = successor.choice().label();
      int earliest = labels.isPlanar(label) ? Math.max(0, kept.size() - 1) : 0;
      int i = kept.size() - 1;
      while (i >= earliest && !labels.covers(kept.get(i).choice().label(), label)) {
        i--;
      }
      spend((kept.size() - i) / 64);
      coveredBy[successor.number()] = (i < earliest ? successor : kept.get(i)).number();
      if (i < earliest) {
        kept.add(successor);
      }
    }
    return kept.stream()
        .sorted(Comparator.comparingInt(Successor::number))
        .map(Successor::choice)
        .toList();
  }

  private void spend(long joins) {
    budget.check();
    joinsLeft -= joins;
    if (joinsLeft < 0) {
      throw new Stopped(Stop.WORK_LIMIT, "the series-parallel labels grow too many");
    }
  }
}
