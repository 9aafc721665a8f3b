package org.matchproof.fair.exact.branchandbound;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Node;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Effort;
import org.matchproof.fair.check.Bundle;
import org.matchproof.fair.check.TargetProgram;
import org.matchproof.graph.MatchingDual;
import org.matchproof.proof.tree.Box;
import org.matchproof.search.BranchAndBound;
import org.matchproof.search.Incumbent;
import org.matchproof.search.NodeBound;
import org.matchproof.search.Tuning;
import org.matchproof.search.linear.ScaledProgram;

/** Searches a {@link TargetProgram} for any solution. */
final class TargetSearch implements Incumbent {
  private static final Tuning TUNING = Tuning.DEFAULT.withTrials(4, 2).withLean(0.5);

  private final TargetProgram program;
  private final List<Node> oddSets;
  private volatile @Nullable List<Bundle> found;

  private TargetSearch(TargetProgram program, List<Node> oddSets) {
    this.program = program;
    this.oddSets = oddSets;
  }

  /**
   * Returns the granted claims, or the tree that rules them out. It starts with a dual's odd sets.
   */
  static Answer run(TargetProgram program, MatchingDual dual, Settings settings, Effort effort) {
    TargetSearch search = new TargetSearch(program, ClaimRelaxation.oddSets(dual));
    ScaledProgram scaled = new ScaledProgram(program);
    Optional<Derivation> tree =
        new BranchAndBound<>(
                program, () -> search.new Linear(scaled, effort), search, TUNING, settings, effort)
            .run();
    return tree.isPresent()
        ? new Answer.OutOfReach(tree.get())
        : new Answer.Met(Objects.requireNonNull(search.found));
  }

  @Override
  public BigInteger cutoff() {
    return TargetProgram.MET;
  }

  @Override
  public boolean isSatisfied() {
    return found != null;
  }

  private final class Linear extends ClaimRelaxation {
    Linear(ScaledProgram scaled, Effort effort) {
      super(scaled, program.claims(), effort);
    }

    @Override
    protected List<Node> firstRows() {
      return oddSets;
    }

    @Override
    protected void offerDisjoint(BitSet granted) {
      if (program.isMetBy(granted)) {
        found = granted.stream().mapToObj(claims::get).toList();
      }
    }

    /** A point that meets all needs ends the search, so its lemma is never written. */
    @Override
    public Optional<NodeBound> settle(Box box, BigInteger cutoff) {
      if (!box.free().isEmpty()) {
        return Optional.empty();
      }
      take(box.ones());
      return Optional.of(NodeBound.byLemma(BigInteger.ZERO, () -> Node.of("short")));
    }
  }
}
