package org.matchproof.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.matchproof.core.Budget;
import org.matchproof.core.Settings;
import org.matchproof.core.Table;
import org.matchproof.core.solving.Parameter;
import org.matchproof.core.text.Words;
import org.matchproof.report.TextTable;
import org.matchproof.study.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Recheck a saved result in exact arithmetic, with no solver.",
    footer = {
      "  matchproof certify graph.json --out result.json",
      "  matchproof verify graph.json result.json"
    })
final class VerifyCommand implements Action {
  @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance's file.")
  Path instance;

  @Parameters(index = "1", paramLabel = "RESULT", description = "The result's file.")
  Path result;

  @Option(names = "--json", description = "Print the findings as JSON.")
  boolean json;

  @Option(names = "--time-limit", paramLabel = "S", description = "Wall seconds. Default: 60.")
  double timeLimit = Settings.defaults().timeLimit();

  @Mixin ProblemOptions problem = new ProblemOptions(Parameter.Scope.INSTANCE);

  @Override
  public Exit run(Console console) {
    Budget budget =
        console.budget().atMost(Settings.defaults().withTimeLimit(timeLimit).timeLimit());
    Verification verification =
        Verification.of(
            instance, result, problem.problem, problem.values(Parameter.Scope.INSTANCE), budget);
    if (json) {
      console.printJson(verification.toJson());
    } else {
      console.print(text(verification));
    }
    return switch (verification.outcome()) {
      case PROVED, TRUSTED -> Exit.DONE;
      case UNCHECKED -> Exit.LIMIT;
      case REFUTED -> Exit.CHECK_FAILED;
    };
  }

  private String text(Verification verification) {
    String conclusion =
        switch (verification.outcome()) {
          case PROVED -> "every claim is proved";
          case TRUSTED -> "nothing is refuted, but the claims marked trusted are not proved here";
          case UNCHECKED -> "a limit stopped some checks";
          case REFUTED -> "REFUTED";
        };
    return TextTable.of(
        new Table(
            result + ": " + conclusion,
            List.of(),
            verification.findings().stream()
                .sorted(Comparator.comparing(Verification.Finding::outcome))
                .map(finding -> List.of(Words.label(finding.outcome()), finding.claim()))
                .toList()));
  }
}
