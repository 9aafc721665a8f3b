package org.matchproof.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.matchproof.cli.console.Action;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.cli.options.LimitOptions;
import org.matchproof.cli.options.OutOption;
import org.matchproof.cli.options.ProblemOptions;
import org.matchproof.core.solving.ProgramFormat;
import org.matchproof.core.solving.Scope;
import org.matchproof.study.Export;
import org.matchproof.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write the integer program, for any other solver.",
    footer = {
      "  matchproof export instances/tjoin/petersen.json --format lp --out petersen.lp",
      "  glpsol --lp petersen.lp"
    })
final class ExportCommand implements Action {
  @Parameters(paramLabel = "FILE", description = "The instance.")
  Path file;

  @Option(
      names = "--format",
      paramLabel = "lp|mps",
      description = "Default: mps if --out ends in .mps, else lp. An MPS file always minimises.")
  Optional<ProgramFormat> format = Optional.empty();

  @Mixin OutOption out = new OutOption();

  @Mixin LimitOptions limits = new LimitOptions();

  @Mixin ProblemOptions problem = new ProblemOptions(Scope.INSTANCE);

  @Override
  public Exit run(Console console) {
    out.check(List.of(file));
    Export export =
        Study.of(problem.read(file)).with(limits.settings()).within(console.budget()).export();
    boolean mps =
        format
            .map(ProgramFormat.MPS::equals)
            .orElse(out.path.filter(path -> path.toString().endsWith(".mps")).isPresent());
    out.saveOrPrint(mps ? export.mps() : export.lp(), console);
    export.caveat().ifPresent(console::warn);
    export.warning().ifPresent(console::warn);
    return export.caveat().isPresent() ? Exit.LIMIT : Exit.DONE;
  }
}
