package org.matchproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.matchproof.cli.console.Action;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.cli.options.ProblemOptions;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Settings;
import org.matchproof.core.Table;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.text.Words;
import org.matchproof.report.TextTable;
import org.matchproof.study.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Recheck a saved result, a proof or both, in exact arithmetic and with no solver.",
    footer = {
      "  matchproof certify graph.json --out result.json --proof proof.gz",
      "  matchproof verify graph.json result.json proof.gz --strict",
      "  matchproof verify graph.json proof.gz"
    })
final class VerifyCommand implements Action {
  @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance's file.")
  Path instance;

  @Parameters(index = "1", paramLabel = "RESULT|PROOF", description = "A result, or a proof alone.")
  Path claims;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "PROOF",
      description = "The result's proof.")
  Optional<Path> proof = Optional.empty();

  @Option(
      names = "--strict",
      description = "Exit with 3 if the optimum, a value, a bound or a ratio is only trusted.")
  boolean strict;

  @Option(names = "--json", description = "Print the findings as JSON.")
  boolean json;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Wall seconds. Default: 60, and no limit with a proof.")
  Optional<Double> timeLimit = Optional.empty();

  @Mixin ProblemOptions problem = new ProblemOptions(Scope.INSTANCE);

  @Override
  public Exit run(Console console) {
    Settings settings =
        timeLimit.map(Settings.defaults()::withTimeLimit).orElse(Settings.defaults());
    boolean isOpenEnded =
        timeLimit.isEmpty() && (proof.isPresent() || Verification.isProof(claims));
    Budget budget = isOpenEnded ? console.budget() : console.budget().atMost(settings.timeLimit());
    Node flags = problem.values(Scope.INSTANCE);
    Verification verification =
        proof.isPresent()
            ? Verification.of(instance, claims, proof.get(), problem.problem, flags, budget)
            : Verification.of(instance, claims, problem.problem, flags, budget);
    if (json) {
      console.printJson(verification.toJson());
    } else {
      console.print(text(verification));
    }
    return switch (verification.outcome()) {
      case PROVED, TRUSTED -> strict && !verification.isStrict() ? Exit.LIMIT : Exit.DONE;
      case UNCHECKED -> Exit.LIMIT;
      case REFUTED -> Exit.CHECK_FAILED;
    };
  }

  private String text(Verification verification) {
    String conclusion =
        switch (verification.outcome()) {
          case PROVED -> "every claim is proved";
          case TRUSTED ->
              verification.isStrict()
                  ? "every value, bound and ratio is proved; none rests on what is marked trusted"
                  : "nothing is refuted, but the claims marked trusted are not proved here";
          case UNCHECKED -> "a limit stopped some checks";
          case REFUTED -> "REFUTED";
        };
    List<List<String>> rows = new ArrayList<>();
    verification.notes().forEach(note -> rows.add(List.of("note", note)));
    verification.findings().stream()
        .sorted(Comparator.comparing(Verification.Finding::outcome))
        .forEach(finding -> rows.add(List.of(Words.label(finding.outcome()), finding.claim())));
    return TextTable.of(new Table(claims + ": " + conclusion, List.of(), rows));
  }
}
