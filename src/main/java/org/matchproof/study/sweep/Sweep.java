package org.matchproof.study.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Workers;
import org.matchproof.study.Heuristic;
import org.matchproof.study.Instance;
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
  private Budget budget = Budget.unlimited();
  private Watcher watcher = visit -> {};

  private Sweep(Path out) {
    this.out = out;
  }

  public static Sweep into(Path folder) {
    return new Sweep(folder);
  }

  /** Adds a file, or the instance files in a folder and below it. */
  public Sweep files(Path path) {
    if (path.toAbsolutePath().normalize().equals(out.toAbsolutePath().normalize())) {
      throw new InputException(path + ": the results need a folder of their own");
    }
    sources.add(() -> Item.at(path));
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
          List<Item> items =
              sizes.stream()
                  .distinct()
                  .<Item>flatMap(
                      size ->
                          IntStream.range(0, count)
                              .mapToObj(i -> new Item.Generated(family, size, settings.seed() + i)))
                  .toList();
          // A misspelt family or algorithm is one fault, not one for each instance.
          request(1).study(items.get(0).load(problem, parameters)).pending();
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
    if (jobs < 1 || jobs > 4096) {
      throw new InputException("the number of jobs must be from 1 to 4096");
    }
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

  /** Returns how many instances the sweep has, without reading them. */
  public int size() {
    return items().size();
  }

  /** Makes every result that is missing. */
  public Outcome run() {
    List<Item> items = items();
    SweepFolder folder = SweepFolder.create(out);
    folder.dropIndex();
    return visitAll(folder, items, true);
  }

  /** Returns what is saved, and runs nothing. Without any instances, that is the last sweep's. */
  public Outcome look() {
    SweepFolder folder = SweepFolder.open(out);
    return sources.isEmpty()
        ? new Outcome(
            folder.resultFiles().stream()
                .map(file -> Visit.saved(Instance.nameOf(file), Visit.Kind.RESUMED, file))
                .toList())
        : visitAll(folder, items(), false);
  }

  private Outcome visitAll(SweepFolder folder, List<Item> items, boolean works) {
    int parallel = Math.max(1, Math.min(items.size(), jobs.orElse(settings.threads())));
    Optima optima = new Optima(Stream.concat(Stream.of(folder), others.stream()).toList());
    Visitor visitor = new Visitor(folder, optima, request(parallel), budget, watcher::warn);
    Visit[] visits = new Visit[items.size()];
    watcher.started(items.size());
    Workers.forEach(
        items.size(),
        parallel,
        i -> {
          visits[i] = visit(items.get(i), visitor, works);
          watcher.visited(visits[i]);
        });
    Set<Path> seen = new HashSet<>();
    Outcome outcome =
        new Outcome(
            Arrays.stream(visits)
                .filter(visit -> visit.resultFile().map(seen::add).orElse(true))
                .toList());
    if (shards == 1 && outcome.count(Visit.Kind.MISSING) == 0) {
      folder.saveIndex(outcome.resultFiles());
    }
    return outcome;
  }

  private Visit visit(Item item, Visitor visitor, boolean works) {
    if (budget.isSpent()) {
      return Visit.missing(item.label());
    }
    try {
      Instance<?, ?> instance = item.load(problem, parameters);
      try {
        return works ? visitor.visit(item, instance) : visitor.look(instance);
      } catch (InputException e) {
        throw e.in(item.label());
      }
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      return budget.isSpent() ? Visit.missing(item.label()) : Visit.failed(item.label(), failure);
    }
  }

  private Request request(int parallel) {
    return new Request(
        settings.withThreads(Math.max(1, settings.threads() / parallel)),
        algorithms,
        bounds,
        List.copyOf(heuristics),
        redo);
  }

  private List<Item> items() {
    if (sources.isEmpty()) {
      throw new InputException("a sweep needs files, folders or a --family");
    }
    List<Item> all = sources.stream().flatMap(source -> source.get().stream()).distinct().toList();
    return IntStream.range(0, all.size())
        .filter(i -> i % shards == shard - 1)
        .mapToObj(all::get)
        .toList();
  }
}
