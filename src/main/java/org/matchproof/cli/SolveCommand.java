package org.matchproof.cli;

import org.matchproof.core.Result;
import org.matchproof.study.Study;
import picocli.CommandLine.Command;

@Command(
    name = "solve",
    description =
        "Prove the optimum, or give the best solution and a proven bound when time runs out.",
    footer = {
      "  matchproof solve instances/tjoin/cities-40.json --pairs 3",
      "  matchproof solve pr1002.tsp --problem tjoin --gap 0.1 --out result.json",
      "  matchproof solve a.json b.json --json --cross-check",
      "  matchproof solve graph.json --out result.json --proof result.proof.gz",
      "  nauty-geng -c 7 | matchproof solve - --problem tjoin --json"
    })
final class SolveCommand extends ResultCommand {
  @Override
  Result study(Study<?, ?> study) {
    return study.solve();
  }
}
