package org.matchproof.robust.exact;

import java.math.BigInteger;
import java.util.Optional;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Search;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.approx.Surrogate;
import org.matchproof.robust.exact.adversary.Adversary;
import org.matchproof.robust.exact.adversary.Scrutiny;
import org.matchproof.search.Incumbent;
import org.matchproof.search.SearchIncumbent;

/** Hands solutions to a search, valued only as far as that can matter. Safe for any thread. */
public record Offers(Search<RobustInstance, RobustSolution> search) {
  /** The value to beat, in whole units. */
  public Optional<Rational> value() {
    return search.value().map(search.instance()::units);
  }

  /** Values a solution until that is exact or shows it to be no better. */
  public WorstCase offer(RobustSolution solution) {
    return offer(solution, Scrutiny.full(search.budget()));
  }

  /** Counts a solution that is hard to value only with what little work proves. */
  public WorstCase glance(RobustSolution solution) {
    return offer(solution, Scrutiny.brief(search.instance().graph(), search.budget()));
  }

  /** Glances at what the variant's approximation suggests. */
  public void warmUp() {
    if (search.settings().heuristics()) {
      Surrogate.firstSolutions(search.instance(), search.context()).forEach(this::glance);
    }
  }

  /**
   * Returns the search as a branch and bound sees it.
   *
   * @param opening the line from which a checker builds the program
   * @param offset what a value, in whole units, is above the program's objective
   */
  public Incumbent incumbent(Node opening, Rational offset) {
    RobustInstance instance = search.instance();
    SearchIncumbent plain =
        new SearchIncumbent(search, instance.value(offset), instance.value(Rational.ONE));
    return new Incumbent() {
      @Override
      public BigInteger cutoff() {
        return plain.cutoff();
      }

      @Override
      public boolean settlesForLess() {
        return plain.settlesForLess();
      }

      @Override
      public void prove(BigInteger least, Derivation tree) {
        plain.prove(
            least,
            lines -> {
              lines.accept(opening);
              tree.write(lines);
            });
      }
    };
  }

  private WorstCase offer(RobustSolution solution, Scrutiny scrutiny) {
    WorstCase worst = new Adversary(search.instance(), solution).worst(scrutiny.until(value()));
    search.offerValued(solution, worst.value(search.instance()));
    if (!worst.isExact()) {
      search.budget().check();
    }
    return worst;
  }
}
