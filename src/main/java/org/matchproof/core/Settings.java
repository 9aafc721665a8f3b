package org.matchproof.core;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * How to run: limits, method and solver. Start from {@link #defaults} and change what you need.
 * Immutable.
 */
public final class Settings {
  /** The name of the method that picks one of the others. */
  public static final String AUTO = "auto";

  private double timeLimit = 60;
  private Rational gap = Rational.ZERO;
  private int threads = Runtime.getRuntime().availableProcessors();
  private long seed;
  private String method = AUTO;
  private Optional<String> solver = Optional.empty();
  private boolean crossCheck;
  private boolean proving;
  private boolean heuristics = true;
  private boolean certificates = true;
  private Node options = Node.object().build();

  private Settings() {}

  /** Sixty seconds on all cores, with seed 0, the method {@code auto}, and no gap. */
  public static Settings defaults() {
    return new Settings();
  }

  /** Wall seconds for one instance, everything included. */
  public double timeLimit() {
    return timeLimit;
  }

  /** The relative gap at which to stop. */
  public Rational gap() {
    return gap;
  }

  public int threads() {
    return threads;
  }

  public long seed() {
    return seed;
  }

  public String method() {
    return method;
  }

  /** The solver for integer programs, unless each model is to choose. */
  public Optional<String> solver() {
    return solver;
  }

  /** Whether to solve again by an independent method. */
  public boolean crossCheck() {
    return crossCheck;
  }

  /** An object of the problem's own options, such as {@code epsilon}. */
  public Node options() {
    return options;
  }

  public Settings withTimeLimit(double seconds) {
    require(seconds > 0, "the time limit must be above 0 seconds");
    return edit(copy -> copy.timeLimit = seconds);
  }

  public Settings withGap(Rational gap) {
    require(gap.signum() >= 0, "the gap must not be negative");
    return edit(copy -> copy.gap = gap);
  }

  public Settings withThreads(int threads) {
    require(threads >= 1 && threads <= 4096, "the number of threads must be from 1 to 4096");
    return edit(copy -> copy.threads = threads);
  }

  public Settings withSeed(long seed) {
    return edit(copy -> copy.seed = seed);
  }

  public Settings withMethod(String method) {
    return edit(copy -> copy.method = method);
  }

  public Settings withSolver(String solver) {
    return edit(copy -> copy.solver = Optional.of(solver));
  }

  public Settings withCrossCheck(boolean crossCheck) {
    return edit(copy -> copy.crossCheck = crossCheck);
  }

  /** Sets one of the problem's own options, spelt as on the command line. */
  public Settings withOption(String key, String value) {
    return edit(copy -> copy.options = options.with(key, Node.of(value)));
  }

  /** Whether only those bounds count that a proof file can hold. */
  @Internal
  public boolean proving() {
    return proving;
  }

  @Internal
  public Settings withProving(boolean proving) {
    return edit(copy -> copy.proving = proving);
  }

  /** Whether exact methods may look for solutions on the side, which would hide unsound pruning. */
  @Internal
  public boolean heuristics() {
    return heuristics;
  }

  @Internal
  public Settings withHeuristics(boolean heuristics) {
    return edit(copy -> copy.heuristics = heuristics);
  }

  /** Whether a certificate counts as the bound, which it does unless only a tree will do. */
  @Internal
  public boolean certificates() {
    return certificates;
  }

  @Internal
  public Settings withCertificates(boolean certificates) {
    return edit(copy -> copy.certificates = certificates);
  }

  private Settings edit(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.timeLimit = timeLimit;
    copy.gap = gap;
    copy.threads = threads;
    copy.seed = seed;
    copy.method = method;
    copy.solver = solver;
    copy.crossCheck = crossCheck;
    copy.proving = proving;
    copy.heuristics = heuristics;
    copy.certificates = certificates;
    copy.options = options;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}
