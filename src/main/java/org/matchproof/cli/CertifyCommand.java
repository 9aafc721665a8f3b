package org.matchproof.cli;

import java.util.ArrayList;
import java.util.List;
import org.matchproof.core.Result;
import org.matchproof.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "certify",
    description =
        "Solve, and measure every applicable approximation and bound against the optimum.",
    footer = {
      "  matchproof certify instances/tjoin/cities-40.json",
      "  matchproof certify instances/tjoin/cities-40.json --algorithm greedy",
      "  matchproof certify graph.json --solution mine.json --out result.json"
    })
final class CertifyCommand extends ResultCommand {
  @Option(
      names = "--algorithm",
      paramLabel = "A",
      split = ",",
      description = "Only these algorithms, with their own tables; see list.")
  List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--bound",
      paramLabel = "B",
      split = ",",
      description = "Only these bounds; see list.")
  List<String> bounds = new ArrayList<>();

  @Override
  Result study(Study<?, ?> study) {
    return study.only(algorithms, bounds).certify();
  }

  @Override
  boolean wantsDetails() {
    return details || !algorithms.isEmpty();
  }
}
