package org.matchproof.moa.exact.network;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Effort;
import org.matchproof.moa.check.MarketProgram;
import org.matchproof.proof.tree.Box;
import org.matchproof.search.Estimates;
import org.matchproof.search.NodeBound;
import org.matchproof.search.Reason;
import org.matchproof.search.linear.LinearBound;
import org.matchproof.search.linear.ScaledProgram;
import org.matchproof.search.linear.ScaledRow;
import org.matchproof.search.simplex.Constraint;
import org.matchproof.search.simplex.LinearProgram;
import org.matchproof.search.simplex.SafeBound;

/**
 * A market's program on the network simplex, for one thread. It translates boxes into bans and
 * floors, and the simplex's potentials and prices back into multipliers of the program's rows.
 */
public final class MarketFlow {
  private static final int TRIAL_PIVOTS = 20;

  /**
   * A side row: a row of the program, or one end of a count.
   *
   * @param count the variable whose lower end ({@code sign} 1) or upper end (-1) this is, or -1
   */
  private record Side(ScaledRow row, int sign, int count) {}

  /** What the threads of one search share, so that a basis means the same to all. */
  public static final class Pool {
    private final MarketProgram program;
    private final ScaledProgram scaled;
    private final Network network;
    private final Basis first;
    private final List<Side> sides = new ArrayList<>();
    private final Set<Object> known = new HashSet<>();

    public Pool(MarketProgram program, Budget budget) {
      this.program = program;
      this.scaled = new ScaledProgram(program);
      this.network = new Network(program, scaled.bits());
      this.first = Basis.heaviest(network, budget);
      for (int organization = 0;
          organization < program.market().organizations().size();
          organization++) {
        sides.add(new Side(scaled.rows().get(program.profitRow(organization)), 1, -1));
      }
    }

    public MarketProgram program() {
      return program;
    }

    public int bits() {
      return scaled.bits();
    }

    public synchronized int size() {
      return sides.size();
    }

    public synchronized void addOddSet(Node witness) {
      if (known.add(witness)) {
        sides.add(new Side(scaled.row(witness), 1, -1));
      }
    }

    /** Lets a count be read and split. */
    public synchronized void addCount(int variable) {
      if (known.add(variable)) {
        ScaledRow row = scaled.rows().get(program.countRow(variable));
        sides.addAll(List.of(new Side(row, 1, variable), new Side(row, -1, variable)));
      }
    }

    private synchronized List<Side> from(int start) {
      return List.copyOf(sides.subList(start, sides.size()));
    }
  }

  private final Pool pool;
  private final Network network;
  private final SideRows rows;
  private final NetworkSimplex simplex;
  private final NetworkSimplex trial;
  private final List<Side> sides = new ArrayList<>();

  /** For each count that can be read, the side row of its lower end. */
  private final Map<Integer, Integer> counts = new LinkedHashMap<>();

  /** The same program for the safe bound, and the box that it has. */
  private final LinearProgram linear;

  private Box bounded;

  public MarketFlow(Pool pool, Effort effort) {
    this.pool = pool;
    this.network = pool.network;
    this.rows = new SideRows(network);
    this.simplex = new NetworkSimplex(network, rows, effort);
    this.trial = new NetworkSimplex(network, rows, effort);
    this.linear = new LinearProgram(pool.scaled.columns(), List.copyOf(pool.scaled.rows()));
    this.bounded = pool.program.box();
    load(pool.first);
  }

  public Basis basis() {
    return simplex.basis();
  }

  /** Returns to a basis, with all the rows that the pool has by now. */
  public void load(Basis basis) {
    List<Constraint> cuts = new ArrayList<>();
    for (Side side : pool.from(sides.size())) {
      if (side.count() >= 0) {
        counts.putIfAbsent(side.count(), sides.size());
      } else if (side.row().number() < 0) {
        cuts.add(side.row());
      }
      rows.add(
          side.row(),
          side.sign(),
          side.count() < 0 ? side.row().side() : floor(side, pool.program.box()));
      sides.add(side);
    }
    if (!cuts.isEmpty()) {
      linear.add(cuts);
    }
    simplex.load(basis);
  }

  /** Takes in the rows that the pool has gained, and tells whether there were any. */
  public boolean catchUp() {
    boolean behind = sides.size() < pool.size();
    if (behind) {
      load(basis());
    }
    return behind;
  }

  private static double floor(Side side, Box box) {
    return side.sign() > 0 ? box.lower(side.count()) : -box.upper(side.count());
  }

  /** Solves a box within the last one, but stops early once the estimate is above the cutoff. */
  public void solve(Box box, double cutoff) {
    narrow(simplex, box);
    simplex.solve(-cutoff, 1000 + 10 * network.root);
  }

  public double estimate() {
    return -simplex.objective();
  }

  public double trial(Box part, double cutoff) {
    trial.copyFrom(simplex);
    narrow(trial, part);
    trial.solve(-cutoff, TRIAL_PIVOTS);
    return Math.min(-trial.objective(), cutoff);
  }

  private void narrow(NetworkSimplex solver, Box box) {
    BitSet open = (BitSet) box.free().clone();
    open.or(box.ones());
    for (int option = open.nextClearBit(0);
        option < network.options;
        option = open.nextClearBit(option + 1)) {
      solver.ban(option);
    }
    for (int lower : counts.values()) {
      for (int row = lower; row < lower + 2; row++) {
        solver.raiseFloor(row, floor(sides.get(row), box));
      }
    }
  }

  /** Returns the safe bound of the last solve, which was of this box. */
  public NodeBound bound(Box box) {
    BitSet changed = (BitSet) box.free().clone();
    changed.xor(bounded.free());
    changed.or(box.ones());
    changed.or(bounded.ones());
    changed.set(box.binaries(), box.size());
    changed.stream()
        .forEach(variable -> linear.limit(variable, box.lower(variable), box.upper(variable)));
    bounded = new Box(box);

    double[] multipliers = new double[linear.rowCount()];
    int cut = pool.scaled.rows().size();
    for (int row = 0; row < sides.size(); row++) {
      Side side = sides.get(row);
      multipliers[side.row().number() < 0 ? cut++ : side.row().number()] +=
          side.sign() * simplex.price(row);
    }
    double[] potentials = simplex.potentials();
    for (int node = 0; node < network.root; node++) {
      multipliers[node % (network.root / network.copies)] -=
          network.demand[node] * potentials[node];
    }
    return new LinearBound(SafeBound.of(linear, multipliers), linear, pool.bits());
  }

  /** Returns how much of an option the flow takes. */
  public double amount(int option) {
    return simplex.amount(option);
  }

  /** Returns the options that the flow takes in part. Some may repeat. */
  public int[] fractionalOptions() {
    return simplex.fractionalOptions().toArray();
  }

  /** Returns the flow's value of each count that can be read. */
  public Map<Integer, Double> counts() {
    Map<Integer, Double> values = new LinkedHashMap<>();
    counts.forEach((variable, row) -> values.put(variable, simplex.activity(row)));
    return values;
  }

  /** Returns the multiplier of an organization's row, in units of the objective. */
  public double price(int organization) {
    return Math.scalb(
        simplex.price(organization), pool.bits() - sides.get(organization).row().bits());
  }

  /** Returns the side rows that have a price, with what each is worth in units of the objective. */
  public Reason.Multipliers prices(int shift) {
    List<ScaledRow> priced = new ArrayList<>();
    List<BigInteger> values = new ArrayList<>();
    for (int row = 0; row < sides.size(); row++) {
      Side side = sides.get(row);
      if (simplex.price(row) > 0 && Double.isFinite(simplex.price(row))) {
        priced.add(side.row());
        values.add(
            Estimates.ceil(
                side.sign() * simplex.price(row), pool.bits() - side.row().bits() + shift));
      }
    }
    return new Reason.Multipliers(priced, values, shift);
  }
}
