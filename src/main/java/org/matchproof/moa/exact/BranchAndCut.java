package org.matchproof.moa.exact;

import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;
import org.matchproof.moa.approx.Approx;
import org.matchproof.moa.approx.LocalSearch;

/** The integer program on our own simplex, which knows that all rows but a few are a flow's. */
public final class BranchAndCut implements Method<MoaInstance, Trades> {
  private static final int MANY_EDGES = 20_000;

  private final long workLimit;

  public BranchAndCut() {
    this(Long.MAX_VALUE);
  }

  BranchAndCut(long workLimit) {
    this.workLimit = workLimit;
  }

  @Override
  public String name() {
    return "branch-and-cut";
  }

  @Override
  public String summary() {
    return "a network simplex with the profit rows on the side; thousands of clients";
  }

  @Override
  public void solve(Search<MoaInstance, Trades> search) {
    if (search.instance().graph().edgeCount() > MANY_EDGES) {
      // The time may not last for the first linear program.
      search.offer(new Approx().run(search.instance(), search.context()));
    }
    new Tree(
            Goal.of(search.instance(), search.budget()),
            new Reporter(search),
            new Effort(search.budget(), workLimit))
        .run();
    search.proveOptimal(Evidence.EXACT_SEARCH);
  }

  private record Reporter(Search<MoaInstance, Trades> search) implements Incumbent {
    @Override
    public Rational target() {
      return search.value().orElseThrow().add(search.instance().weightStep());
    }

    @Override
    public void improve(Trades trades) {
      search.offer(trades);
    }

    @Override
    public boolean settlesForLess() {
      return search.settings().gap().signum() > 0;
    }

    @Override
    public void suggest(Trades trades) {
      search.offer(LocalSearch.improve(search.instance(), trades, search.budget()));
    }

    @Override
    public void limit(Rational bound) {
      search.prove(bound.max(search.value().orElseThrow()), Evidence.EXACT_SEARCH);
    }
  }
}
