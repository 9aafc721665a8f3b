package org.matchproof.cli;

import java.util.List;
import org.matchproof.cli.console.Action;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.cli.options.OutOption;
import org.matchproof.cli.options.ProblemOptions;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.text.JsonWriter;
import org.matchproof.study.Families;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = "Write a seeded instance of a family.",
    footer = {"  matchproof generate tjoin-plane --size 40 --seed 1 --out plane.json"})
final class GenerateCommand implements Action {
  @Parameters(paramLabel = "FAMILY", description = "See list.")
  String family;

  @Option(
      names = "--size",
      paramLabel = "N",
      required = true,
      description = "How many vertices, players or clients.")
  int size;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
  long seed;

  @Option(names = "--json", description = "Write it on one line.")
  boolean json;

  @Mixin OutOption out = new OutOption();

  @Mixin ProblemOptions problem = new ProblemOptions(Scope.INSTANCE, Scope.FAMILY);

  @Override
  public Exit run(Console console) {
    out.check(List.of());
    Node parameters = problem.values(Scope.INSTANCE, Scope.FAMILY);
    Node document = Families.generate(family, problem.problem, size, seed, parameters).toJson();
    out.saveOrPrint(json ? document + "\n" : JsonWriter.file(document), console);
    return Exit.DONE;
  }
}
