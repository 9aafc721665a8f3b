package org.matchproof.cli;

import org.matchproof.core.Result;
import org.matchproof.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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
  @Mixin EntryOptions entries = new EntryOptions();

  @Override
  Result study(Study<?, ?> study) {
    entries.heuristics(!solutions.isEmpty()).forEach(study::heuristic);
    entries.guarantee.ifPresent(study::guarantee);
    return study.only(entries.algorithms, entries.bounds).certify();
  }

  @Override
  boolean wantsDetails() {
    return details || !entries.algorithms.isEmpty();
  }
}
