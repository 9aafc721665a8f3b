package org.matchproof.report;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.matchproof.core.Progress;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Printable;

/** One line of a terminal that shows a running search, and is wiped afterwards. */
public final class ProgressLine implements Consumer<Progress>, AutoCloseable {
  private static final double PERIOD_SECONDS = 0.2;
  private static final int WIDTH = 79;

  /** Returns to the start of the line and clears it. */
  public static final String WIPE = "\r\033[K";

  private final PrintWriter terminal;
  private double shownAt;

  public ProgressLine(PrintWriter terminal) {
    this.terminal = terminal;
  }

  @Override
  public void accept(Progress progress) {
    show(
        progress.seconds(),
        () ->
            String.format(
                "value %s  bound %s  gap %s  %s",
                progress.value().map(Decimals::of).orElse("-"),
                progress.bound().map(Decimals::of).orElse("-"),
                progress.gap().map(Decimals::percent).orElse("-"),
                Printable.of(progress.activity())));
  }

  /** Shows the time and a text, unless the line changed a moment ago. */
  public void show(double seconds, Supplier<String> text) {
    if (seconds - shownAt >= PERIOD_SECONDS) {
      shownAt = seconds;
      String line = String.format(Locale.ROOT, "%5.1f s  %s", seconds, text.get());
      terminal.append(WIPE).append(line, 0, Math.min(WIDTH, line.length())).flush();
    }
  }

  @Override
  public void close() {
    if (shownAt > 0) {
      terminal.append(WIPE).flush();
    }
  }
}
