package org.matchproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchproof.cli.console.Action;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.cli.options.EntryOptions;
import org.matchproof.cli.options.ProblemOptions;
import org.matchproof.cli.options.SearchOptions;
import org.matchproof.cli.options.Sizes;
import org.matchproof.cli.options.SlurmOptions;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Result;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.text.Words;
import org.matchproof.report.summary.Summary;
import org.matchproof.study.Heuristic;
import org.matchproof.study.sweep.Outcome;
import org.matchproof.study.sweep.Slurm;
import org.matchproof.study.sweep.Sweep;
import org.matchproof.study.sweep.SweepFolder;
import org.matchproof.study.sweep.Visit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sweep",
    description =
        "Certify files, streams, folders or a generated family into one folder. The same command resumes.",
    footer = {
      "  matchproof sweep --family tjoin-plane --sizes 10,20,30 --count 100 --out plane",
      "  matchproof sweep instances/tjoin --command 'python3 mine.py {}' --out mine",
      "  nauty-geng -c 7 | matchproof sweep - --problem tjoin --out all-7",
      "  matchproof sweep --family tjoin-plane --sizes 10..60:10 --count 500 --out plane --slurm 50"
    })
final class SweepCommand implements Action {
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "PATH",
      description = "Instances, streams of one a line (- is standard input), or folders of them.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--family",
      paramLabel = "F",
      description = "Generate instances of this family; see list. Repeatable.")
  List<String> families = new ArrayList<>();

  @Option(
      names = {"--sizes", "--size"},
      paramLabel = "N",
      split = ",",
      description = "Their sizes, such as 10,20 or 8..12 or 10..50:10.")
  List<String> sizes = new ArrayList<>();

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "How many of each size, with seeds from --seed up. Default: 1.")
  Optional<Integer> count = Optional.empty();

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where results and summaries go. Default: sweep.")
  Path out = Path.of("sweep");

  @Mixin EntryOptions entries = new EntryOptions();

  @Option(names = "--proofs", description = "Write a proof beside each result.")
  boolean proofs;

  @Option(
      names = "--redo",
      description = "Run your commands again, after changing them. The optima are kept.")
  boolean redo;

  @Option(
      names = "--reuse",
      paramLabel = "FOLDER",
      description = "Also take proven optima from this sweep's folder. Repeatable.")
  List<Path> reuse = new ArrayList<>();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Instances at once, which share the threads. Default: one for each thread.")
  Optional<Integer> jobs = Optional.empty();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do only the I-th of every N instances, with I from 1 to N.")
  Optional<String> shard = Optional.empty();

  @Option(
      names = "--summary",
      description = "Run nothing; sum up what is saved. Exit 3 if results are missing.")
  boolean summaryOnly;

  @Mixin SlurmOptions slurm = new SlurmOptions();

  @Option(
      names = "--json",
      description = "Print one result a line, as JSON, in place of the summary.")
  boolean json;

  @Mixin SearchOptions search = new SearchOptions();

  @Mixin ProblemOptions problem = new ProblemOptions(Scope.INSTANCE, Scope.RUN, Scope.FAMILY);

  @Override
  public Exit run(Console console) {
    List<Heuristic> heuristics = entries.heuristics(false);
    Sweep sweep = sweep().within(console.budget());
    heuristics.forEach(sweep::heuristic);
    if (slurm.shards.isPresent()) {
      return submit(sweep, console);
    }
    Outcome outcome;
    try (SweepProgress progress = new SweepProgress(console)) {
      outcome = summaryOnly ? sweep.watching(progress).look() : sweep.watching(progress).run();
    } finally {
      heuristics.forEach(Heuristic::close);
    }
    Summary.Builder summary = new Summary.Builder();
    Exit exit = Exit.DONE;
    Iterator<Result> results = outcome.results().iterator();
    for (Visit visit : outcome.visits()) {
      Optional<Result> result = visit.resultFile().map(file -> results.next());
      result.ifPresent(summary::add);
      exit =
          exit.graver(
              result.map(Exit::of).or(() -> visit.failure().map(Exit::of)).orElse(Exit.LIMIT));
    }
    conclude(summary.build(), outcome, console);
    if (json) {
      printResults(outcome, console);
    }
    return exit;
  }

  private static void printResults(Outcome outcome, Console console) {
    Iterator<Result> results = outcome.results().iterator();
    for (Visit visit : outcome.visits()) {
      console.printJson(
          visit.resultFile().isPresent()
              ? results.next().toJson()
              : Console.errorLine(
                  visit.instance(),
                  visit.failure().map(Console::describe).orElse("has no result yet")));
    }
  }

  private Sweep sweep() {
    if (families.isEmpty() ? !sizes.isEmpty() || count.isPresent() : sizes.isEmpty()) {
      throw new InputException("--family and --sizes go together, and --count needs both");
    }
    if (slurm.shards.isPresent()
        ? shard.isPresent() || summaryOnly
        : !slurm.options.isEmpty() || !slurm.summaryOptions.isEmpty()) {
      throw new InputException(
          "--sbatch needs --slurm, which takes the place of --shard and --summary");
    }
    Sweep sweep =
        Sweep.into(out)
            .with(problem.addOptions(search.settings()))
            .parameters(problem.values(Scope.INSTANCE, Scope.FAMILY))
            .only(entries.algorithms, entries.bounds);
    paths.forEach(sweep::files);
    families.forEach(family -> sweep.family(family, Sizes.parse(sizes), count.orElse(1)));
    problem.problem.ifPresent(sweep::problem);
    reuse.forEach(sweep::reusing);
    jobs.ifPresent(sweep::jobs);
    shard.ifPresent(text -> takeShard(sweep, text));
    if (proofs) {
      sweep.proofs();
    }
    return redo && !summaryOnly ? sweep.redo() : sweep;
  }

  private static void takeShard(Sweep sweep, String text) {
    Matcher parts = SHARD.matcher(text);
    if (!parts.matches()) {
      throw new InputException("--shard: expected I/N, such as 1/4, found " + Words.quote(text));
    }
    sweep.shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  private Exit submit(Sweep sweep, Console console) {
    sweep.checkForSubmitting();
    int instances = sweep.size();
    Slurm.Jobs submitted =
        slurm.submit(spec.commandLine().getParseResult(), out, instances, search.limits.threads);
    if (json) {
      console.printJson(
          Node.object()
              .put("instances", instances)
              .put("arrayJob", submitted.array())
              .put("summaryJob", submitted.summary())
              .build());
    } else {
      console.print(
          "submitted %s as job array %s; job %s will write %s\nscripts and logs are in %s\n"
              .formatted(
                  Words.count(instances, "instance"),
                  submitted.array(),
                  submitted.summary(),
                  out.resolve("summary.txt"),
                  out.resolve("slurm")));
    }
    return Exit.DONE;
  }

  /** A shard's summary covers only its part, so it is printed but never saved. */
  private void conclude(Summary summary, Outcome outcome, Console console) {
    String text =
        summary.text() + tally(outcome, "not counted", Visit.Kind.MISSING, Visit.Kind.FAILED);
    if (shard.isEmpty()) {
      SweepFolder folder = SweepFolder.open(out);
      folder.save("summary.txt", text);
      folder.save("summary.csv", summary.csv());
      folder.save("summary.tex", summary.latex());
      folder.save("ratios.csv", summary::writeSamplesCsv);
    }
    if (!json) {
      String counted =
          tally(outcome, out.toString(), Visit.Kind.SOLVED, Visit.Kind.REUSED, Visit.Kind.RESUMED);
      console.print(text + counted + pointers());
    }
  }

  private String pointers() {
    if (shard.isPresent()) {
      return "when all shards are done, --summary in place of --shard sums them up\n";
    }
    return "beside the results are summary.txt, summary.csv, summary.tex and ratios.csv\n"
        + (SweepFolder.open(out).worstInstances().isEmpty()
            ? ""
            : "the worst lines of streams are files in " + out.resolve("worst") + "\n");
  }

  private static String tally(Outcome outcome, String lead, Visit.Kind... kinds) {
    String counts =
        Stream.of(kinds)
            .filter(kind -> outcome.count(kind) > 0)
            .map(kind -> outcome.count(kind) + " " + words(kind))
            .collect(Collectors.joining(", "));
    return counts.isEmpty() ? "" : "\n" + lead + ": " + counts + "\n";
  }

  private static String words(Visit.Kind kind) {
    return switch (kind) {
      case SOLVED -> "solved now";
      case REUSED -> "with a known optimum";
      case RESUMED -> "done before";
      case MISSING -> "with no result yet";
      case FAILED -> "with an error";
    };
  }
}
