package org.matchproof.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Refuted;
import org.matchproof.core.Settings;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Effort;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.IntegerProgram;
import org.matchproof.proof.tree.Row;
import org.matchproof.search.linear.LinearRelaxation;
import org.matchproof.search.linear.ScaledProgram;

/**
 * Several knapsack rows over binaries, of which some need a witness; with a count and a packing.
 */
final class Knapsacks implements IntegerProgram {
  private final int items;
  private final Form objective = new Form();
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> hidden = new ArrayList<>();

  /** Draws numbers of so many bits, with a few tiny ones among them. */
  Knapsacks(int items, int bits, Random random) {
    this.items = items;
    IntFunction<BigInteger> draw =
        item -> new BigInteger(random.nextInt(5) == 0 ? 3 : bits, random);
    int[] all = IntStream.range(0, items).toArray();
    Arrays.stream(all).forEach(item -> objective.plus(draw.apply(item).negate(), item));
    rows.add(Row.equal(new Form().plusEach(1, all).plus(-1, items), 0));
    rows.add(Row.atMost(new int[] {0, 1, 2}, 1));
    for (int row = 0; row < 3; row++) {
      Form form = new Form();
      Arrays.stream(all).forEach(item -> form.plus(draw.apply(item).negate(), item));
      (row == 0 ? rows : hidden)
          .add(Row.atLeast(form, BigInteger.valueOf(-items).shiftLeft(bits).shiftRight(3)));
    }
  }

  @Override
  public Box box() {
    return new Box(items, items);
  }

  @Override
  public Form objective() {
    return objective;
  }

  @Override
  public List<Row> rows() {
    return rows;
  }

  @Override
  public Row row(Node witness) {
    return hidden.get(witness.integer(0, hidden.size() - 1));
  }

  /** The one point of a box without free binaries is no solution within the cutoff. */
  @Override
  public void lemma(Node witness, Box box, BigInteger cutoff) {
    Refuted.unless(box.free().isEmpty(), "the box is no point");
    Refuted.unless(
        value(box.ones()).filter(value -> value.compareTo(cutoff) <= 0).isEmpty(),
        "the point is better");
  }

  Optional<BigInteger> value(BitSet ones) {
    boolean fits =
        Stream.concat(rows.stream().skip(1), hidden.stream())
            .allMatch(row -> sum(row.form(), ones).compareTo(row.side().in(box())) >= 0);
    return fits ? Optional.of(sum(objective, ones)) : Optional.empty();
  }

  private static BigInteger sum(Form form, BitSet ones) {
    return IntStream.range(0, form.size())
        .filter(term -> ones.get(form.variable(term)))
        .mapToObj(form::coefficient)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  BigInteger optimum() {
    return LongStream.range(0, 1L << items)
        .mapToObj(set -> value(BitSet.valueOf(new long[] {set})))
        .flatMap(Optional::stream)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** A search of these knapsacks, with the best objective and the best bound so far. */
  final class Run implements Incumbent {
    BigInteger best;
    BigInteger least = BigInteger.ONE.shiftLeft(4000).negate();
    Derivation tree = lines -> {};

    Run(BigInteger start) {
      best = start;
    }

    Run search(Tuning tuning, int threads, long work) {
      Effort effort = new Effort(Budget.unlimited(), work);
      ScaledProgram scaled = new ScaledProgram(Knapsacks.this);
      Settings settings = Settings.defaults().withThreads(threads).withProving(true);
      try {
        new BranchAndBound<>(
                Knapsacks.this, () -> new Linear(scaled, effort), this, tuning, settings, effort)
            .run();
      } catch (Stopped stopped) {
        assertThat(stopped.reason()).isEqualTo(Stop.WORK_LIMIT);
      }
      return this;
    }

    List<Node> lines() {
      List<Node> lines = new ArrayList<>();
      tree.write(lines::add);
      return lines;
    }

    @Override
    public synchronized BigInteger cutoff() {
      return best.subtract(BigInteger.ONE);
    }

    @Override
    public synchronized void prove(BigInteger bound, Derivation derivation) {
      if (bound.compareTo(least) > 0) {
        least = bound;
        tree = derivation;
      }
    }

    private synchronized void improve(BigInteger value) {
      best = best.min(value);
    }

    private final class Linear extends LinearRelaxation {
      Linear(ScaledProgram scaled, Effort effort) {
        super(scaled, items, effort);
      }

      @Override
      protected void take(BitSet ones) {
        value(ones).ifPresent(Run.this::improve);
      }

      @Override
      protected List<Node> separate(Box box, boolean atRoot) {
        return List.of(Node.of(0), Node.of(1));
      }

      @Override
      public List<Split> splits(Box box) {
        List<Split> splits = new ArrayList<>(super.splits(box));
        int count = (int) point()[items];
        if (!splits.isEmpty() && count >= box.lower(items) && count < box.upper(items)) {
          splits.add(Split.of(items, count, point()[items]));
        }
        if (box.isFree(0) && box.isFree(1) && box.isFree(2)) {
          splits.add(new Split(new int[] {0, 2}, 0, point()[0] + point()[2], -1));
        }
        return splits;
      }

      @Override
      public Optional<NodeBound> settle(Box box, BigInteger cutoff) {
        if (!box.free().isEmpty()) {
          return Optional.empty();
        }
        take(box.ones());
        return Optional.of(NodeBound.byLemma(cutoff().add(BigInteger.ONE), () -> Node.NULL));
      }
    }
  }
}
