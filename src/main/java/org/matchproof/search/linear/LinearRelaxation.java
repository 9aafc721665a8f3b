package org.matchproof.search.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Effort;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Row;
import org.matchproof.search.NamedRow;
import org.matchproof.search.NodeBound;
import org.matchproof.search.Relaxation;
import org.matchproof.search.Split;
import org.matchproof.search.simplex.Columns;
import org.matchproof.search.simplex.Constraint;
import org.matchproof.search.simplex.DualSimplex;
import org.matchproof.search.simplex.LinearProgram;
import org.matchproof.search.simplex.SafeBound;

/**
 * A program's linear relaxation on the dual simplex, with its pool of rows: they come as they are
 * broken, and go when they are slack. A problem adds what it knows by overriding: {@link #take} and
 * {@link #settle}, and as it needs {@link #separate}, {@link #round}, {@link #splits} and others.
 */
public abstract class LinearRelaxation implements Relaxation<LinearProgram> {
  private static final int ROOT_ROUNDS = 500;
  private static final int NODE_ROUNDS = 20;

  /** Rounds end when two of them close less than this share of the gap. */
  private static final double TAIL = 0.1;

  /** A row is dropped when its surplus is this share of the gap. */
  private static final double LOOSE = 0.02;

  private static final double BROKEN = 1e-7;

  protected final ScaledProgram scaled;
  protected final Effort effort;

  /** The first so many variables determine a solution, and only they are split by default. */
  private final int decisions;

  private final DualSimplex simplex;
  private final DualSimplex trials;
  private @Nullable LinearProgram program;
  private double[] point = {};
  private double estimate;
  private double earlier;

  protected LinearRelaxation(ScaledProgram scaled, int decisions, Effort effort) {
    this.scaled = scaled;
    this.decisions = decisions;
    this.effort = effort;
    this.simplex = new DualSimplex(effort.budget());
    this.trials = new DualSimplex(effort.budget());
  }

  /** Hands the incumbent the best solution with these binary decisions, if there is one. */
  protected abstract void take(BitSet ones);

  /** Looks for a solution near the last {@link #point}, which is not whole. */
  protected void round(Box box, Eagerness effort) {}

  /**
   * Returns witnesses of rows that the last {@link #point} may break. Only those that it does are
   * added.
   */
  protected List<Node> separate(Box box, boolean atRoot) {
    return List.of();
  }

  /** Returns the witnesses of the rows to start with, beside the program's own. */
  protected List<Node> firstRows() {
    return List.of();
  }

  /** Returns the columns, which a problem may {@linkplain Columns#nudge nudge}. */
  protected Columns columns() {
    return scaled.columns();
  }

  /** Returns the most pivots with which a side of a split is tried out. */
  protected int trialPivots() {
    return 20;
  }

  /** Returns a moving side, or less. It follows {@link #screen} on this box or a larger one. */
  protected BigInteger side(Row.Side side, Box box) {
    return side.in(box);
  }

  /**
   * The variables' values at the last solve. The reals are {@linkplain ScaledProgram#bits(int)
   * scaled}.
   */
  protected final double[] point() {
    return point;
  }

  /** Hands over each row that has a multiplier at the last solve, with that multiplier. */
  protected final void forEachPrice(ObjDoubleConsumer<NamedRow> sink) {
    simplex.forEachPrice((row, price) -> sink.accept((ScaledRow) row, price));
  }

  private LinearProgram program() {
    if (program == null) {
      List<Constraint> rows = new ArrayList<>(scaled.rows());
      firstRows().forEach(witness -> rows.add(scaled.row(witness)));
      program = new LinearProgram(columns(), rows);
    }
    return program;
  }

  @Override
  public final int bits() {
    return scaled.bits();
  }

  @Override
  public final LinearProgram save() {
    return program().copy();
  }

  @Override
  public final void load(LinearProgram saved) {
    program = saved.copy();
  }

  @Override
  public final long bytes(LinearProgram saved) {
    return saved.bytes();
  }

  @Override
  public final NodeBound solve(Box box, BigInteger cutoff) {
    LinearProgram now = program();
    narrow(now, box);
    SafeBound safe = run(simplex, now, cutoff, 1000 + 50 * now.rowCount());
    estimate = safe.value();
    point = simplex.point();
    return new LinearBound(safe, now, bits());
  }

  @Override
  public final double trial(Box part, BigInteger cutoff) {
    LinearProgram copy = program().copy();
    narrow(copy, part);
    return run(trials, copy, cutoff, trialPivots()).value();
  }

  private SafeBound run(
      DualSimplex solver, LinearProgram linear, BigInteger cutoff, int mostPivots) {
    SafeBound safe = solver.solve(linear, LinearBound.above(cutoff, bits()), mostPivots);
    effort.spend((solver.pivots() + 2L) * linear.bytes() / 16);
    return safe;
  }

  private void narrow(LinearProgram linear, Box box) {
    linear
        .freeColumns()
        .filter(column -> column < box.size())
        .forEach(column -> linear.limit(column, box.lower(column), box.upper(column)));
    for (int i = 0; i < linear.rowCount(); i++) {
      ScaledRow row = (ScaledRow) linear.row(i);
      if (row.moves()) {
        linear.limitSurplus(i, movingSide(row, box), Double.POSITIVE_INFINITY);
      }
    }
  }

  private double movingSide(ScaledRow row, Box box) {
    return Math.nextDown(ScaledProgram.side(side(row.row().side(), box), row.bits, row.reach));
  }

  @Override
  public final double estimate() {
    return estimate;
  }

  @Override
  public final void offer(Box box, Eagerness effort) {
    if (fractional(box).findAny().isEmpty()) {
      BitSet ones = box.ones().get(0, decisions);
      box.free().stream()
          .filter(variable -> variable < decisions && point[variable] > 0.5)
          .forEach(ones::set);
      take(ones);
    } else if (effort != Eagerness.NONE) {
      round(box, effort);
    }
  }

  /** Returns the free binary decisions that the last solve takes in part. */
  protected final IntStream fractional(Box box) {
    return box.free().stream()
        .filter(v -> v < decisions && point[v] > WHOLE && point[v] < 1 - WHOLE);
  }

  @Override
  public final boolean tighten(Box box, BigInteger cutoff, int round, boolean atRoot) {
    double gap = LinearBound.above(cutoff, bits()) - estimate;
    boolean stalls =
        !atRoot
            && round > 0
            && round % 2 == 0
            && estimate - earlier < TAIL * gap
            && fractional(box).findAny().isPresent();
    earlier = round % 2 == 0 ? estimate : earlier;
    boolean isLast = stalls || round >= (atRoot ? ROOT_ROUNDS : NODE_ROUNDS);
    List<Constraint> broken = isLast ? List.of() : broken(box, atRoot);
    // Shedding columns now serves both sides of a split.
    narrow(program(), box);
    if (!broken.isEmpty() || program().isCluttered()) {
      program().revise(broken, simplex.slackCuts(LOOSE * gap));
    }
    return !broken.isEmpty();
  }

  private List<Constraint> broken(Box box, boolean atRoot) {
    List<Constraint> broken = new ArrayList<>();
    for (Node witness : separate(box, atRoot)) {
      ScaledRow row = scaled.row(witness);
      if (row.violation(point) + (row.moves() ? movingSide(row, box) : 0) > BROKEN) {
        broken.add(row);
      }
    }
    return broken;
  }

  @Override
  public List<Split> splits(Box box) {
    return fractional(box).mapToObj(variable -> Split.of(variable, 0, point[variable])).toList();
  }

  /** Returns the splits on the counts that are not whole. */
  protected final List<Split> countSplits(Box box) {
    List<Split> splits = new ArrayList<>();
    for (int count = box.binaries(); count < box.size(); count++) {
      double value = point[count];
      if (box.isFree(count) && Math.abs(value - Math.rint(value)) > WHOLE) {
        splits.add(countSplit(box, count));
      }
    }
    return splits;
  }

  protected final Split countSplit(Box box, int count) {
    double value = point[count];
    int floor = (int) Math.floor(value + WHOLE);
    return Split.of(
        count, Math.max(box.lower(count), Math.min(box.upper(count) - 1, floor)), value);
  }

  @Override
  public Optional<Split> anySplit(Box box) {
    return box.free().stream()
        .filter(variable -> variable < decisions)
        .reduce((a, b) -> point[b] > point[a] ? b : a)
        .stream()
        .mapToObj(variable -> Split.of(variable, 0, point[variable]))
        .findAny();
  }
}
