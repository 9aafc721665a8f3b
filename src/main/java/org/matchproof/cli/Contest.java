package org.matchproof.cli;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.matchproof.cli.console.Exit;
import org.matchproof.core.Node;

/**
 * {@code auto} beside the plain integer program, and beside itself with a proof, on one instance.
 */
record Contest(
    String instance, Measurement auto, Optional<Measurement> baseline, Optional<ProofCost> proof) {

  static String heading(int width, boolean withBaseline, boolean withProofs) {
    return pad("instance", width)
        + side("auto")
        + (withProofs ? "   " + ProofCost.HEADING : "")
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
        + proof.map(cost -> "   " + cost.columns()).orElse("")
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
    return baseline.filter(auto::contradicts).isPresent();
  }

  Exit exit() {
    if (auto.error().isPresent()) {
      return Exit.BAD_INPUT;
    }
    Exit own = contradicts() ? Exit.CHECK_FAILED : auto.result().map(Exit::of).orElseThrow();
    return proof.map(ProofCost::exit).map(own::graver).orElse(own);
  }

  Node toJson() {
    return Node.object()
        .put("instance", instance)
        .put("auto", auto.toJson())
        .put("proof", proof.map(ProofCost::toJson))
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
    text +=
        ".\n"
            + mean(
                contests.stream().map(Contest::speedUp),
                "Where both did, the speed-up is %.1f in the geometric mean and %.1f at the least.",
                DoubleSummaryStatistics::getMin);
    List<ProofCost> proofs = contests.stream().flatMap(contest -> contest.proof.stream()).toList();
    if (!proofs.isEmpty()) {
      text +=
          "verify --strict accepted a proof of the optimum for "
              + proofs.stream().filter(cost -> cost.outcome() == ProofCost.Outcome.CHECKED).count()
              + " of "
              + contests.size()
              + ".\n"
              + mean(
                  proofs.stream().map(ProofCost::overhead),
                  "Proving and checking these took %.2f times a plain solve in the geometric mean and %.1f at the most, as whole processes.",
                  DoubleSummaryStatistics::getMax);
    }
    return text;
  }

  /** Returns a line with the geometric mean of some factors and one extreme, if there are any. */
  private static String mean(
      Stream<Optional<Double>> factors,
      String line,
      ToDoubleFunction<DoubleSummaryStatistics> extreme) {
    DoubleSummaryStatistics logarithms =
        factors.flatMap(Optional::stream).mapToDouble(Math::log).summaryStatistics();
    return logarithms.getCount() == 0
        ? ""
        : String.format(
                Locale.ROOT,
                line,
                Math.exp(logarithms.getAverage()),
                Math.exp(extreme.applyAsDouble(logarithms)))
            + "\n";
  }
}
