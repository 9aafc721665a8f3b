package org.matchproof.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.matchproof.cli.console.Action;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.cli.console.StandardOutput;
import org.matchproof.cli.options.ProblemOptions;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Stop;
import org.matchproof.core.text.Versions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The program's entry point. */
@Command(
    name = "matchproof",
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Proves optima of matching problems, and certifies how far approximations are from them.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  matchproof certify instances/tjoin/cities-40.json",
      "  matchproof solve berlin52.tsp --problem tjoin --out result.json",
      "  matchproof verify berlin52.tsp result.json",
      "  matchproof certify --help"
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:proven, or the gap asked for was reached",
      "1:a check failed",
      "2:bad usage or input, or a failed write",
      "3:stopped by a limit; results so far are printed",
      "4:our own fault",
      "130:Ctrl-C; results so far are printed",
      "141:the reader closed the pipe"
    })
public final class Main {
  private static final int SECONDS_TO_FINISH = 10;
  private static final int MINUTES_FOR_A_PROOF = 30;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  private static List<Action> commands() {
    return List.of(
        new SolveCommand(),
        new CertifyCommand(),
        new VerifyCommand(),
        new ConvertCommand(),
        new SweepCommand(),
        new HuntCommand(),
        new ReportCommand(),
        new GenerateCommand(),
        new ExportCommand(),
        new ListCommand(),
        new BenchmarkCommand(),
        new CompletionCommand(Main::commandLine));
  }

  public static void main(String[] args) {
    // Picocli would load these classes by reflection at every start, and no flag needs them.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    boolean terminal = Boolean.getBoolean("matchproof.terminal");
    Console console =
        new Console(utf8(new StandardOutput()), utf8(System.err), terminal, Budget.unlimited());
    CountDownLatch printed = new CountDownLatch(1);
    // On Ctrl-C the JVM runs this hook and then exits with 130, so the hook waits for the results.
    boolean proves =
        Stream.of(args).anyMatch(word -> word.equals("--proof") || word.startsWith("--proof="));
    Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(console, printed, proves)));
    int code = run(console, args);
    printed.countDown();
    System.exit(code);
  }

  private static void interrupt(Console console, CountDownLatch printed, boolean proves) {
    console.budget().end(Stop.INTERRUPTED);
    try {
      if (!printed.await(SECONDS_TO_FINISH, TimeUnit.SECONDS) && proves) {
        console.warn(
            "still writing the proof; kill -9 " + ProcessHandle.current().pid() + " gives it up");
        var unused = printed.await(MINUTES_FOR_A_PROOF, TimeUnit.MINUTES);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Runs a command line, and returns its exit code. */
  static int run(Console console, String... args) {
    Exit exit;
    try {
      exit = dispatch(console, args);
      console.out().flush();
    } catch (CommandLine.ParameterException misuse) {
      console.warn(advice(misuse));
      exit = Exit.BAD_INPUT;
    } catch (RuntimeException | Error failure) {
      exit = Exit.of(failure);
      if (exit != Exit.CLOSED_PIPE) {
        console.report(failure);
      }
    }
    return (console.budget().isSpent() ? Exit.INTERRUPTED : exit).code;
  }

  private static Exit dispatch(Console console, String... args) {
    CommandLine line = commandLine(args).setOut(console.out()).setErr(console.err());
    CommandLine.ParseResult parsed = line.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return Exit.DONE;
    }
    if (!parsed.hasSubcommand()) {
      line.usage(console.err());
      return Exit.BAD_INPUT;
    }
    return ((Action) parsed.subcommand().commandSpec().userObject()).run(console);
  }

  /** Builds only the command that is named, since building them all slows every start. */
  static CommandLine commandLine(String... args) {
    CommandLine line = new CommandLine(new Main());
    line.getCommandSpec().version("matchproof " + Versions.matchproof());
    String first = args.length > 0 ? args[0] : "";
    List<Action> named =
        commands().stream()
            .filter(command -> command.getClass().getAnnotation(Command.class).name().equals(first))
            .toList();
    for (Action command : named.isEmpty() ? commands() : named) {
      CommandLine sub = new CommandLine(command);
      sub.getCommandSpec()
          .usageMessage()
          .sortOptions(false)
          .abbreviateSynopsis(true)
          .footerHeading("%nExamples:%n");
      for (CommandSpec mixin : sub.getCommandSpec().mixins().values()) {
        if (mixin.userObject() instanceof ProblemOptions options) {
          options.addTo(sub.getCommandSpec());
        }
      }
      line.addSubcommand(sub);
    }

    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .registerConverter(Rational.class, Main::rational);
  }

  private static Rational rational(String text) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  private static String advice(CommandLine.ParameterException misuse) {
    List<String> suggestions =
        misuse instanceof CommandLine.UnmatchedArgumentException unmatched
            ? unmatched.getSuggestions()
            : List.of();
    String hint =
        suggestions.isEmpty()
            ? "see " + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help"
            : "did you mean " + suggestions.get(0) + "?";
    return misuse.getMessage() + "; " + hint;
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
  }
}
