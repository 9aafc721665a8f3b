package org.matchproof.report.summary;

import java.util.List;
import java.util.OptionalInt;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.Status;

/** The results of one problem in one sense, whose ratios can be compared. */
public record Group(String problem, Sense sense, List<Solve> solves, List<Series> series) {
  /**
   * How the exact solver fared on one instance.
   *
   * @param gap 0 if it is proven, and 1 without a solution or a bound
   */
  public record Solve(OptionalInt size, Status status, double gap, double seconds) {
    static Solve of(Result result) {
      double seconds =
          result
              .toJson()
              .find("sweep")
              .flatMap(notes -> notes.find("solveSeconds"))
              .map(node -> node.rational().doubleValue())
              .orElse(result.seconds());
      return new Solve(
          Sample.size(result),
          result.status(),
          result.status() == Status.INFEASIBLE
              ? 0
              : result.gap().map(Rational::doubleValue).orElse(1.0),
          seconds);
    }
  }

  public Group {
    solves = List.copyOf(solves);
    series = List.copyOf(series);
  }

  public long count(Status status) {
    return solves.stream().filter(solve -> solve.status() == status).count();
  }

  public List<Series> algorithms() {
    return series.stream().filter(each -> !each.isBound()).toList();
  }

  public List<Series> bounds() {
    return series.stream().filter(Series::isBound).toList();
  }
}
