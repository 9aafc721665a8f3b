package org.matchproof.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Result;

/** {@code auto} beside the plain integer program on one instance. */
record Contest(String instance, Measurement auto, Optional<Measurement> baseline) {

  static String heading(int width, boolean withBaseline) {
    return pad("instance", width)
        + side("auto")
        + (withBaseline ? "   " + side("ilp, SCIP") + "  speed-up" : "")
        + "\n";
  }

  private static String side(String name) {
    return Measurement.columns(name, "gap", "seconds", "MB");
  }

  private static String pad(String name, int width) {
    return name + " ".repeat(Math.max(2, width + 2 - name.length()));
  }

  String row(int width) {
    return pad(instance, width)
        + auto.columns()
        + baseline.map(plain -> "   " + plain.columns()).orElse("")
        + speedUp().map(factor -> String.format(Locale.ROOT, "  %8.1f", factor)).orElse("")
        + (contradicts() ? "  CONTRADICTION" : "")
        + "\n";
  }

  /** The baseline's solve time over {@code auto}'s, where both prove the optimum. */
  Optional<Double> speedUp() {
    return baseline
        .filter(plain -> plain.isProven() && auto.isProven())
        .flatMap(Measurement::result)
        .map(plain -> plain.seconds() / auto.result().orElseThrow().seconds());
  }

  /** Whether the two put the optimum in ranges that do not meet. */
  boolean contradicts() {
    Optional<Interval> plain = baseline.flatMap(Measurement::result).flatMap(Result::optimum);
    return auto.result()
        .flatMap(Result::optimum)
        .filter(range -> plain.isPresent() && !range.meets(plain.get()))
        .isPresent();
  }

  Node toJson() {
    return Node.object()
        .put("instance", instance)
        .put("auto", auto.toJson())
        .put("baseline", baseline.map(Measurement::toJson))
        .build();
  }

  static String summary(List<Contest> contests) {
    String text =
        "\nauto proved "
            + contests.stream().filter(contest -> contest.auto.isProven()).count()
            + " of "
            + contests.size();
    if (contests.stream().anyMatch(contest -> contest.baseline.isPresent())) {
      text +=
          ", the plain program "
              + contests.stream()
                  .filter(contest -> contest.baseline.filter(Measurement::isProven).isPresent())
                  .count();
    }
    var logarithms =
        contests.stream()
            .flatMap(contest -> contest.speedUp().stream())
            .mapToDouble(Math::log)
            .summaryStatistics();
    return text
        + (logarithms.getCount() == 0
            ? ".\n"
            : String.format(
                Locale.ROOT,
                ".\nWhere both did, the speed-up is %.1f in the geometric mean and %.1f at the least.\n",
                Math.exp(logarithms.getAverage()),
                Math.exp(logarithms.getMin())));
  }
}
