package org.matchproof.robust;

import java.util.List;
import org.matchproof.core.InputException;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;

/** The scenarios that can occur. Every list of costs or ranges is indexed by edge. */
public sealed interface Uncertainty {
  /** Every edge costs anything in its range. */
  record Intervals(List<Interval> ranges) implements Uncertainty {
    public Intervals {
      ranges = List.copyOf(ranges);
    }
  }

  /** At most {@code budget} edges are at the bad end of their range, the others at the good end. */
  record Budgeted(List<Interval> ranges, int budget) implements Uncertainty {
    public Budgeted {
      ranges = List.copyOf(ranges);
      if (budget < 0) {
        throw new InputException("the budget must not be negative");
      }
    }
  }

  /** One of the listed cost vectors holds. The first counts as the nominal one. */
  record Discrete(List<List<Rational>> scenarios) implements Uncertainty {
    public Discrete {
      scenarios = scenarios.stream().map(List::copyOf).toList();
      if (scenarios.isEmpty()) {
        throw new InputException("there must be at least one scenario");
      }
    }
  }
}
