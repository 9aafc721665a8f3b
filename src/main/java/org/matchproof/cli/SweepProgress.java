package org.matchproof.cli;

import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.matchproof.cli.console.Console;
import org.matchproof.report.ProgressLine;
import org.matchproof.study.sweep.Sweep;
import org.matchproof.study.sweep.Visit;

/** Shows a sweep on standard error: a bar on a terminal, and warnings and failures anywhere. */
final class SweepProgress implements Sweep.Watcher, AutoCloseable {
  private static final int WIDTH = 79;
  private static final int MOST_FAILURES = 20;

  private final Console console;
  private Optional<ProgressBar> bar = Optional.empty();
  private int failures;

  SweepProgress(Console console) {
    this.console = console;
  }

  @Override
  public synchronized void started(int instances) {
    if (console.isTerminal()) {
      bar =
          Optional.of(
              new ProgressBarBuilder()
                  .setTaskName("sweep")
                  .setInitialMax(instances)
                  .setStyle(ProgressBarStyle.ASCII)
                  .setUpdateIntervalMillis(200)
                  .continuousUpdate()
                  .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                  .build());
    }
  }

  @Override
  public synchronized void visited(Visit visit) {
    bar.ifPresent(ProgressBar::step);
    visit
        .failure()
        .filter(failure -> ++failures <= MOST_FAILURES)
        .ifPresent(
            failure -> {
              draw("");
              console.report(visit.instance(), failure);
            });
  }

  @Override
  public synchronized void warn(String message) {
    draw("");
    console.warn(message);
  }

  @Override
  public synchronized void close() {
    bar.ifPresent(ProgressBar::close);
    draw("");
    if (failures > MOST_FAILURES) {
      console.warn("and " + (failures - MOST_FAILURES) + " more errors; --json lists them all");
    }
  }

  private void draw(String line) {
    if (console.isTerminal()) {
      console.err().append(ProgressLine.WIPE + line).flush();
    }
  }
}
