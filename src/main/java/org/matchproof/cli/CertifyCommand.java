package org.matchproof.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.cli.options.EntryOptions;
import org.matchproof.cli.options.OutOption;
import org.matchproof.core.Result;
import org.matchproof.io.AtomicFile;
import org.matchproof.report.html.Report;
import org.matchproof.study.Heuristic;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "certify",
    description =
        "Solve, and measure every applicable approximation and bound against the optimum.",
    footer = {
      "  matchproof certify instances/tjoin/cities-40.json",
      "  matchproof certify instances/tjoin/cities-40.json --algorithm greedy",
      "  matchproof certify graph.json --solution mine.json --out result.json",
      "  matchproof certify graph.json --command 'python3 mine.py {}' --report page.html"
    })
final class CertifyCommand extends ResultCommand {
  @Mixin EntryOptions entries = new EntryOptions();

  @Option(
      names = "--report",
      paramLabel = "F.html",
      description = "Also write an offline page with pictures.")
  Optional<Path> page = Optional.empty();

  private final Report report = new Report();
  private List<Heuristic> heuristics = List.of();

  @Override
  public Exit run(Console console) {
    heuristics = entries.heuristics(!solutions.isEmpty());
    page.ifPresent(file -> OutOption.check("--report", file, inputs()));
    Exit exit;
    try {
      exit = super.run(console);
    } finally {
      heuristics.forEach(Heuristic::close);
    }
    page.filter(file -> !report.isEmpty())
        .ifPresent(file -> AtomicFile.write(file, report.page().html()));
    return exit;
  }

  @Override
  Result study(Study<?, ?> study) {
    heuristics.forEach(study::heuristic);
    entries.guarantee.ifPresent(study::guarantee);
    return study.only(entries.algorithms, entries.bounds).certify();
  }

  @Override
  void made(Instance<?, ?> instance, Result result) {
    if (page.isPresent()) {
      report.add(result, () -> Optional.of(ReportCommand.pictures(instance, result)));
    }
  }

  @Override
  boolean wantsDetails() {
    return details || !entries.algorithms.isEmpty();
  }
}
