package org.matchproof.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.matchproof.cli.console.Action;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.cli.options.OutOption;
import org.matchproof.cli.options.ProblemOptions;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.solving.Workers;
import org.matchproof.core.text.JsonWriter;
import org.matchproof.io.AtomicFile;
import org.matchproof.io.InstanceSource;
import org.matchproof.io.InstanceStream;
import org.matchproof.report.ProgressLine;
import org.matchproof.study.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Print an instance as it was understood, as JSON, with the flags applied.",
    footer = {
      "  matchproof convert costs.xlsx --problem robust --criterion regret --out costs.json"
    })
final class ConvertCommand implements Action {
  private static final double GRACE_SECONDS = 0.7;

  @Parameters(paramLabel = "FILE", description = "An instance, or a stream of them.")
  Path file;

  @Option(names = "--json", description = "Write it on one line, as each of a stream is.")
  boolean json;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Wall seconds for each instance. Default: 60.")
  double timeLimit = Settings.defaults().timeLimit();

  @Mixin OutOption out = new OutOption();
  @Mixin ProblemOptions problem = new ProblemOptions(Scope.INSTANCE);

  /** A fault on any line ends the run, and leaves the file of {@code --out} as it was. */
  @Override
  public Exit run(Console console) {
    double seconds = Settings.defaults().withTimeLimit(timeLimit).timeLimit();
    out.check(List.of(file));
    out.path.ifPresentOrElse(
        path ->
            AtomicFile.write(
                path,
                bytes -> {
                  Writer text = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
                  convertAll(seconds, console, part -> append(text, part));
                  text.flush();
                }),
        () -> convertAll(seconds, console, console::print));
    return Exit.DONE;
  }

  private static void append(Writer text, String part) {
    try {
      text.write(part);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void convertAll(double seconds, Console console, Consumer<String> sink) {
    try (InstanceStream stream = problem.open(file)) {
      for (var source = stream.next(); source.isPresent(); source = stream.next()) {
        console.budget().check();
        sink.accept(convert(source.get(), console.budget().atMost(seconds), console));
      }
    }
  }

  private String convert(InstanceSource source, Budget budget, Console console) {
    boolean isLine = source.line().isPresent();
    Instance<?, ?> instance;
    String text;
    try (ProgressLine progress = console.progress()) {
      instance = problem.read(source, budget, progress);
      Node document = instance.toJson(budget);
      Supplier<String> spell = () -> json || isLine ? document + "\n" : JsonWriter.file(document);
      text =
          source.isShort()
              ? spell.get()
              : Workers.await(
                  spell,
                  budget,
                  GRACE_SECONDS,
                  () -> progress.show(budget.secondsUsed(), () -> "writing"));
    }
    instance
        .readAs()
        .filter(how -> !isLine)
        .ifPresent(how -> console.warn(source.place() + ": read as " + how));
    return text;
  }
}
