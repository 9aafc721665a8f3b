package org.matchproof.study.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.core.Settings;
import org.matchproof.study.Heuristic;
import org.matchproof.study.Problems;

/**
 * Certifies many instances in parallel, and saves each result in one folder as it ends.
 *
 * <pre>{@code
 * Outcome outcome = Sweep.into(Path.of("out")).family("tjoin-plane", List.of(10, 20), 100).run();
 * }</pre>
 *
 * <p>Running it again does only what is missing, and no proven optimum is solved twice. One
 * instance that fails does not stop the others. The setters change this object and return it.
 */
public final class Sweep {
  /** Hears from a running sweep, on any of its threads. */
  public interface Watcher {
    /** Called once for each instance, when it is done. */
    void visited(Visit visit);

    default void started(int instances) {}

    default void warn(String message) {}
  }

  private static final int MOST_INSTANCES = 10_000_000;

  private static final int MOST_CHECKED = 100;

  private final Path out;
  private final List<Supplier<List<Item>>> sources = new ArrayList<>();
  private final List<Heuristic> heuristics = new ArrayList<>();
  private final List<SweepFolder> others = new ArrayList<>();
  private Optional<String> problem = Optional.empty();
  private Node parameters = Node.object().build();
  private Settings settings = Settings.defaults();
  private OptionalInt jobs = OptionalInt.empty();
  private List<String> algorithms = List.of();
  private List<String> bounds = List.of();
  private int shard = 1;
  private int shards = 1;
  private boolean redo;
  private boolean proofs;
  private Budget budget = Budget.unlimited();
  private Watcher watcher = visit -> {};

  private Sweep(Path out) {
    this.out = out;
  }

  public static Sweep into(Path folder) {
    return new Sweep(folder);
  }

  /** Adds a file, a stream with an instance on each line, or all such in a folder and below it. */
  public Sweep files(Path path) {
    if (path.toAbsolutePath().normalize().equals(out.toAbsolutePath().normalize())) {
      throw new InputException(path + ": the results need a folder of their own");
    }
    sources.add(() -> Item.at(path, Reading.in(parameters)));
    return this;
  }

  /** Adds so many instances of each size, with seeds that count up from the settings' seed. */
  public Sweep family(String family, List<Integer> sizes, int count) {
    if (count < 1 || sizes.isEmpty() || (long) count * sizes.size() > MOST_INSTANCES) {
      throw new InputException(
          "a family needs sizes and a count that make from 1 to " + MOST_INSTANCES + " instances");
    }
    sources.add(
        () -> {
          List<Item> items = new ArrayList<>();
          for (int size : new LinkedHashSet<>(sizes)) {
            for (int i = 0; i < count; i++) {
              items.add(new Item.Generated(family, size, settings.seed() + i));
            }
          }
          // A misspelt family or algorithm is one fault, not one for each instance.
          check(Item.singles(items).get(0));
          return items;
        });
    return this;
  }

  /** Names the problem, for files that do not. */
  public Sweep problem(String name) {
    this.problem = Optional.of(Problems.named(name).name());
    return this;
  }

  /**
   * Sets or overrides keys of every instance, such as {@code pairs}, and parameters of a family.
   */
  public Sweep parameters(Node parameters) {
    this.parameters = parameters;
    return this;
  }

  /** The time limit is for each instance; the threads are for the whole sweep. */
  public Sweep with(Settings settings) {
    this.settings = settings;
    return this;
  }

  /**
   * Works on so many instances at once, which share the threads. By default each has one thread.
   */
  public Sweep jobs(int jobs) {
    Streams.checkJobs(jobs);
    this.jobs = OptionalInt.of(jobs);
    return this;
  }

  /** As {@link org.matchproof.study.Study#only}. */
  public Sweep only(List<String> algorithms, List<String> bounds) {
    this.algorithms = List.copyOf(algorithms);
    this.bounds = List.copyOf(bounds);
    return this;
  }

  /**
   * Adds a heuristic. A function's saved entries are known by its name alone; see {@link #redo}.
   */
  public Sweep heuristic(Heuristic heuristic) {
    heuristics.add(heuristic);
    return this;
  }

  /** Runs the heuristics again where they have entries already, as is right after changing them. */
  public Sweep redo() {
    this.redo = true;
    return this;
  }

  /** Writes a proof beside each result, as {@link org.matchproof.study.Study#proof} does. */
  public Sweep proofs() {
    this.proofs = true;
    return this;
  }

  /** Also takes proven optima from another sweep's folder. */
  public Sweep reusing(Path folder) {
    others.add(SweepFolder.open(folder));
    return this;
  }

  /** Takes on only the {@code shard}-th of every {@code shards} instances, counting from 1. */
  public Sweep shard(int shard, int shards) {
    if (shard < 1 || shard > shards) {
      throw new InputException("a shard is I/N with I from 1 to N");
    }
    this.shard = shard;
    this.shards = shards;
    return this;
  }

  /** Stops when this budget is spent. Results that were under way are then not saved. */
  public Sweep within(Budget budget) {
    this.budget = budget;
    return this;
  }

  public Sweep watching(Watcher watcher) {
    this.watcher = watcher;
    return this;
  }

  /** Returns how many instances the sweep has, without parsing them. A pipe counts as 1. */
  public int size() {
    return size(items());
  }

  private int size(List<Item> items) {
    return items.stream().mapToInt(scope()::count).sum();
  }

  /**
   * Fails now if jobs on other machines all would: on a pipe, or because none of the first
   * instances can be read or knows the algorithms, bounds and method that are named.
   */
  @Internal
  public void checkForSubmitting() {
    List<Item> items = items();
    if (hasPipe(items)) {
      throw new InputException("jobs cannot read your pipe; save the stream to a file first");
    }
    List<InputException> faults = new ArrayList<>();
    for (Item item : items.subList(0, Math.min(items.size(), MOST_CHECKED))) {
      try {
        check(item instanceof Item.Single single ? single : scope().firstLine((Item.Lines) item));
        return;
      } catch (InputException fault) {
        faults.add(fault);
      }
    }
    throw faults.get(0);
  }

  private void check(Item.Single item) {
    request(1).check(scope().load(item, budget));
  }

  /** Makes every result that is missing. */
  public Outcome run() {
    List<Item> items = items();
    SweepFolder folder = SweepFolder.create(out);
    folder.dropIndex();
    return visitAll(folder, items, false);
  }

  /** Returns what is saved, and runs nothing. Without any instances, that is the last sweep's. */
  public Outcome look() {
    SweepFolder folder = SweepFolder.open(out);
    return sources.isEmpty()
        ? new Outcome(
            folder.resultFiles().stream()
                .flatMap(SavedResults::places)
                .map(place -> Visit.saved(place.instance(), Visit.Kind.RESUMED, place.file()))
                .toList())
        : visitAll(folder, items(), true);
  }

  private Outcome visitAll(SweepFolder folder, List<Item> items, boolean onlyLooks) {
    int size = size(items);

    int parallel =
        Math.max(
            1,
            Math.min(hasPipe(items) ? Integer.MAX_VALUE : size, jobs.orElse(settings.threads())));
    KnownOptima optima =
        new KnownOptima(Stream.concat(Stream.of(folder), others.stream()).toList());
    Visitor visitor =
        new Visitor(folder, scope(), request(parallel), onlyLooks, budget, watcher::warn);
    watcher.started(size);
    Outcome outcome =
        new Outcome(
            new Pass(folder, optima, scope(), visitor, parallel, budget, watcher::visited)
                .over(items));
    if (shards == 1 && outcome.count(Visit.Kind.MISSING) == 0) {
      folder.saveIndex(outcome.resultFiles());
    }
    return outcome;
  }

  private static boolean hasPipe(List<Item> items) {
    return items.stream().anyMatch(item -> item instanceof Item.Lines lines && lines.isPipe());
  }

  private Scope scope() {
    return new Scope(problem, parameters, shard, shards);
  }

  private Request request(int parallel) {
    return new Request(
        Streams.forOneOf(parallel, settings),
        algorithms,
        bounds,
        List.copyOf(heuristics),
        redo,
        proofs);
  }

  private List<Item> items() {
    if (sources.isEmpty()) {
      throw new InputException("a sweep needs files, folders or a --family");
    }
    List<Item> all = sources.stream().flatMap(source -> source.get().stream()).distinct().toList();
    Set<Item> own = new HashSet<>(scope().share(Item.singles(all), 0));
    // Every shard reads every stream, and takes its own lines.
    return all.stream().filter(item -> item instanceof Item.Lines || own.contains(item)).toList();
  }
}
