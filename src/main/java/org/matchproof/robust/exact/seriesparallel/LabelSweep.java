package org.matchproof.robust.exact.seriesparallel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.robust.EdgeTrail;
import org.matchproof.robust.check.Labels;
import org.matchproof.robust.check.Piece;

/** Keeps, for one piece after another, the labels that no other covers. */
public final class LabelSweep<L> implements SeriesParallelTree.Fold<LabelSweep.Front<L>> {
  private static final int LONGEST_LINE = 100_000;

  private final OrderedLabels<L> ordered;
  private final Labels<L> labels;
  private final Budget budget;
  private long joinsLeft;
  private int pieces;

  /** Takes the lines of a proof, if one is being written. */
  private @Nullable Consumer<Node> lines;

  /** A label, and the edges that were taken for it. */
  public record Choice<L>(L label, EdgeTrail taken) {}

  /** A piece's number, and the choices that are kept for it. */
  public record Front<L>(int piece, List<Choice<L>> kept) {}

  private record Successor<L>(int number, Choice<L> choice) {}

  /** Makes a sweep that throws {@link Stopped} after so many joins of two labels. */
  public LabelSweep(OrderedLabels<L> ordered, long mostJoins, Budget budget) {
    this.ordered = ordered;
    this.labels = ordered.labels();
    this.joinsLeft = mostJoins;
    this.budget = budget;
  }

  /** Returns the choice of least value, in a graph that has a perfect matching. */
  public Choice<L> best(SeriesParallelTree tree) {
    return tree.fold(this).kept().stream()
        .filter(choice -> labels.value(choice.label()).isPresent())
        .min(Comparator.comparing(choice -> labels.value(choice.label()).orElseThrow()))
        .orElseThrow();
  }

  /** Sweeps again, and writes each piece. */
  public static <L> void write(
      OrderedLabels<L> labels, SeriesParallelTree tree, Consumer<Node> lines) {
    LabelSweep<L> sweep = new LabelSweep<>(labels, Long.MAX_VALUE, Budget.unlimited());
    sweep.lines = lines;
    lines.accept(Derivation.step("sweep").build());
    tree.fold(sweep);
  }

  private void write(Supplier<Node.Builder> line) {
    if (lines != null) {
      lines.accept(line.get().build());
    }
  }

  @Override
  public Front<L> edge(int edge) {
    write(() -> Derivation.step("edge").put("edge", edge));
    List<L> own = labels.edge(edge);
    return new Front<>(
        pieces++,
        IntStream.range(0, own.size())
            .mapToObj(i -> new Choice<>(own.get(i), i == 0 ? EdgeTrail.EMPTY : EdgeTrail.of(edge)))
            .toList());
  }

  @Override
  public Front<L> gap(int first, int second) {
    write(() -> Derivation.step("gap").put("u", first).put("v", second));
    return new Front<>(pieces++, List.of(new Choice<>(labels.gap(), EdgeTrail.EMPTY)));
  }

  @Override
  public Front<L> join(Front<L> left, Front<L> right, List<Piece.Split> splits) {
    long pairs = (long) left.kept().size() * right.kept().size();
    Budget.reserve(400.0 * pairs);
    spend(pairs / 2);
    int[] coveredBy = new int[Math.toIntExact(pairs)];
    List<Choice<L>> kept = join(left.kept(), right.kept(), splits, coveredBy);
    write(() -> Derivation.step("join").put("left", left.piece()).put("right", right.piece()));
    for (int from = 0; from < pairs; from += LONGEST_LINE) {
      int[] part = Arrays.copyOfRange(coveredBy, from, (int) Math.min(pairs, from + LONGEST_LINE));
      write(() -> Derivation.step("cover").put("by", Node.wholes(part)));
    }
    return new Front<>(pieces++, kept);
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
    successors.sort(Comparator.comparing(successor -> successor.choice().label(), ordered.order()));
    List<Successor<L>> kept = new ArrayList<>();
    for (Successor<L> successor : successors) {
      L label = successor.choice().label();
      int earliest = ordered.isPlanar().test(label) ? Math.max(0, kept.size() - 1) : 0;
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
