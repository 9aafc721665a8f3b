package org.matchproof.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.cli.console.Action;
import org.matchproof.cli.console.Console;
import org.matchproof.cli.console.Exit;
import org.matchproof.cli.options.OutOption;
import org.matchproof.core.Evidence;
import org.matchproof.core.InputException;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.io.AtomicFile;
import org.matchproof.io.Folders;
import org.matchproof.report.Seal;
import org.matchproof.report.html.Page;
import org.matchproof.report.html.Pictures;
import org.matchproof.report.html.Report;
import org.matchproof.study.Instance;
import org.matchproof.study.SavedResult;
import org.matchproof.study.Verification;
import org.matchproof.study.sweep.SweepFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Write one offline HTML page with tables and pictures of saved results.",
    footer = {
      "  matchproof report result.json --out result.html",
      "  matchproof report my-sweep --out sweep.html --figures figures"
    })
final class ReportCommand implements Action {
  @Parameters(
      paramLabel = "RESULTS",
      arity = "1..*",
      description = "Files of results, or folders of sweeps.")
  List<Path> paths;

  @Mixin OutOption out = new OutOption();

  @Option(
      names = "--figures",
      paramLabel = "FOLDER",
      description = "Also save each figure there as an SVG file.")
  Optional<Path> figures = Optional.empty();

  @Option(
      names = "--instance",
      paramLabel = "FILE",
      description = "An instance to draw, if it is not where its result says. Repeatable.")
  List<Path> instances = new ArrayList<>();

  @Option(
      names = "--verify",
      description =
          "Check each result that is shown in full, with its proof, and say so on the page.")
  boolean verify;

  private boolean isRefuted;

  @Override
  public Exit run(Console console) {
    List<Path> files = paths.stream().flatMap(ReportCommand::resultFiles).distinct().toList();
    out.check(Stream.concat(files.stream(), instances.stream()).toList());
    for (Path file : instances) {
      if (!Files.isRegularFile(file)) {
        throw new InputException(file + ": no such file");
      }
    }
    // A stream that came through a pipe has left only its worst lines behind.
    paths.stream()
        .filter(Files::isDirectory)
        .forEach(folder -> instances.addAll(SweepFolder.open(folder).worstInstances()));
    Report report = new Report();

    for (Path file : files) {
      console.budget().check();
      for (SavedResult saved : SavedResult.read(file)) {
        report.add(saved.result(), () -> pictures(saved, console), () -> seal(saved, console));
      }
    }
    if (report.isEmpty()) {
      throw new InputException("there are no results to report");
    }
    Page page;
    try {
      page = report.page();
    } catch (Refuted refuted) {
      console.warn("a result is refuted, and verify says which: " + refuted.getMessage());
      return Exit.CHECK_FAILED;
    }
    figures.ifPresent(folder -> save(page.figures(), folder));
    out.saveOrPrint(page.html(), console);
    return isRefuted ? Exit.CHECK_FAILED : Exit.DONE;
  }

  private static Stream<Path> resultFiles(Path path) {
    return Files.isDirectory(path)
        ? SweepFolder.open(path).resultFiles().stream()
        : Stream.of(path);
  }

  private Optional<Seal> seal(SavedResult saved, Console console) {
    Result result = saved.result();
    Optional<Instance<?, ?>> instance = verify ? saved.instance(instances) : Optional.empty();
    if (instance.isEmpty()) {
      return Seal.of(result);
    }
    Optional<Path> proof = saved.proof();
    Verification checked =
        Verification.of(instance.get(), Optional.of(result.toJson()), proof, console.budget());
    if (checked.outcome() == Verification.Outcome.REFUTED) {
      console.warn(saved.file() + ": is refuted, and verify says why");
      isRefuted = true;
      return Optional.of(Seal.REFUTED);
    }
    boolean isLost = proof.isEmpty() && result.evidence().equals(Optional.of(Evidence.PROOF));
    if (isLost) {
      console.warn(saved.file() + ": no proof was found that verify reads");
    }
    boolean isUnchecked = isLost || checked.outcome() == Verification.Outcome.UNCHECKED;
    return Seal.of(result)
        .map(given -> checked.isStrict() ? Seal.CHECKED : isUnchecked ? given : Seal.TRUSTED);
  }

  private Optional<Pictures> pictures(SavedResult saved, Console console) {
    Optional<Instance<?, ?>> instance = saved.instance(instances);
    if (instance.isEmpty()) {
      console.warn(
          saved.result().instance()
              + ": no picture, since its file was not found or has changed; --instance names it");
    }
    return instance.map(found -> pictures(found, saved.result()));
  }

  static <I, S> Pictures pictures(Instance<I, S> instance, Result result) {
    return Pictures.of(instance.problem(), instance.data(), result);
  }

  private static void save(Map<String, String> svgs, Path folder) {
    Folders.make(folder);
    svgs.forEach((name, svg) -> AtomicFile.write(folder.resolve(name), svg));
  }
}
