package org.matchproof.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Progress;
import org.matchproof.core.Reading;
import org.matchproof.core.Result;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.solving.Workers;
import org.matchproof.core.text.JsonWriter;
import org.matchproof.core.text.Words;
import org.matchproof.io.InstanceFile;
import org.matchproof.io.InstanceSource;
import org.matchproof.io.Paced;
import org.matchproof.io.TextFile;

/**
 * An instance together with its problem and its name.
 *
 * @param <I> the problem's instances
 * @param <S> the problem's solutions
 */
public final class Instance<I, S> {
  private static final Node NO_PARAMETERS = Node.object().build();

  /** How long reading may outlast its budget, so that a small file is read whatever the limit. */
  private static final double GRACE_SECONDS = 0.7;

  private final Problem<I, S> problem;
  private final I data;
  private final String name;
  private final Node parameters;
  private final Optional<String> readAs;
  private volatile @Nullable String hash;

  private Instance(
      Problem<I, S> problem, I data, String name, Node parameters, Optional<String> readAs) {
    this.readAs = readAs;
    this.problem = problem;
    this.data = data;
    this.name = name;
    this.parameters = parameters;
  }

  public static <I, S> Instance<I, S> of(Problem<I, S> problem, I data) {
    return new Instance<>(problem, data, problem.name(), NO_PARAMETERS, Optional.empty());
  }

  /** Reads a file that names its problem. */
  public static Instance<?, ?> read(Path file) {
    return read(file, Optional.empty(), NO_PARAMETERS);
  }

  /** Reads a file of a known problem, in any format. The path {@code -} is standard input. */
  public static <I, S> Instance<I, S> read(Problem<I, S> problem, Path file) {
    return read(problem, file, Reading.defaults());
  }

  /** Reads a file of a known problem with options, which results record. */
  public static <I, S> Instance<I, S> read(Problem<I, S> problem, Path file, Reading reading) {
    return read(problem, file, reading, NO_PARAMETERS);
  }

  /**
   * Reads a file of a known problem with options.
   *
   * @param parameters an object of the keys that a table cannot hold, such as {@code criterion}
   */
  public static <I, S> Instance<I, S> read(
      Problem<I, S> problem, Path file, Reading reading, Node parameters) {
    Node inForce = reading.addTo(parameters);
    InstanceSource source = InstanceSource.of(file);
    return inFile(
            file,
            () ->
                of(
                    problem,
                    InstanceFile.of(source, inForce, Budget.unlimited()),
                    inForce,
                    share -> {}))
        .named(nameOf(file));
  }

  /**
   * Reads a file as the command line does.
   *
   * @param problem needed where the file does not say
   * @param parameters an object of keys, such as {@code pairs}, to set or override, as {@link
   *     Result#parameters} returns them
   */
  public static Instance<?, ?> read(Path file, Optional<String> problem, Node parameters) {
    return read(InstanceSource.of(file), problem, parameters);
  }

  /** Reads a file or a line of a stream on the caller's thread, without a limit. */
  @Internal
  public static Instance<?, ?> read(
      InstanceSource source, Optional<String> problem, Node parameters) {
    return parse(source, problem, parameters, Budget.unlimited(), share -> {});
  }

  /**
   * Reads and hashes a file or a line of a stream within a budget, and reports progress meanwhile.
   *
   * @throws Stopped if the budget is spent first, or the instance cannot fit into the memory
   */
  @Internal
  public static Instance<?, ?> read(
      InstanceSource source,
      Optional<String> problem,
      Node parameters,
      Budget budget,
      Consumer<Progress> watcher) {
    if (source.isShort()) {
      return read(source, problem, parameters);
    }
    AtomicReference<String> activity = new AtomicReference<>("reading " + source.name());
    Function<String, DoubleConsumer> doing =
        verb ->
            share -> activity.set(verb + " " + source.name() + ", " + (int) (100 * share) + "%");
    return Workers.await(
        () -> {
          Instance<?, ?> instance =
              parse(source, problem, parameters, budget, doing.apply("reading"));
          instance.hash(budget, doing.apply("hashing"));
          return instance;
        },
        budget,
        GRACE_SECONDS,
        () ->
            watcher.accept(
                new Progress(
                    String.valueOf(activity.get()),
                    Optional.empty(),
                    Optional.empty(),
                    budget.secondsUsed())));
  }

  private static Instance<?, ?> parse(
      InstanceSource source,
      Optional<String> problem,
      Node parameters,
      Budget budget,
      DoubleConsumer progress) {
    try {
      InstanceFile file = InstanceFile.of(source, parameters, budget);
      return of(problem(problem.or(file::problem)), file, parameters, progress)
          .named(source.name());
    } catch (InputException e) {
      throw e.in(source.place());
    }
  }

  static Instance<?, ?> of(InstanceFile file, Optional<String> problem, Node parameters) {
    return of(problem(problem.or(file::problem)), file, parameters, share -> {});
  }

  private static <I, S> Instance<I, S> of(
      Problem<I, S> problem, InstanceFile file, Node parameters, DoubleConsumer progress) {
    Node document = file.document(problem, progress);
    return parse(problem, document, parameters, file.readAs());
  }

  /** Reads a document that names its problem. */
  public static Instance<?, ?> parse(Node document) {
    return parse(document, Optional.empty(), NO_PARAMETERS);
  }

  static Instance<?, ?> parse(Node document, Optional<String> problem, Node parameters) {
    return parse(
        problem(problem.or(() -> document.find("problem").map(Node::text))),
        document,
        parameters,
        Optional.empty());
  }

  private static Problem<?, ?> problem(Optional<String> name) {
    if (name.isEmpty()) {
      throw new InputException(
          "does not say which problem it is; " + Problems.advice(Problems.all()));
    }
    return Problems.named(name.get());
  }

  private static <I, S> Instance<I, S> parse(
      Problem<I, S> problem, Node document, Node parameters, Optional<String> readAs) {
    document.find("format").ifPresent(Result::checkFormat);
    Optional<Node> said = document.find("problem");
    if (said.isPresent() && !said.get().text().strip().equalsIgnoreCase(problem.name())) {
      throw said.get().error("is " + Words.quote(said.get().text()) + ", not " + problem.name());
    }
    Node keys = Reading.removeFrom(parameters);
    Problems.checkParameters(problem, keys, Scope.INSTANCE);
    Node body = InstanceFile.body(document);
    for (String key : keys.keys()) {
      body = body.with(key, keys.get(key));
    }
    return new Instance<>(
        problem,
        problem.read(body),
        document.find("name").map(Node::text).orElse(problem.name()),
        parameters,
        readAs);
  }

  /** Returns the name under which results list a file. */
  @Internal
  public static String nameOf(Path file) {
    return InstanceSource.nameOf(file);
  }

  static <T> T inFile(Path file, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw e.in(InstanceSource.placeOf(file));
    }
  }

  public Instance<I, S> named(String name) {
    return new Instance<>(problem, data, name, parameters, readAs);
  }

  public Problem<I, S> problem() {
    return problem;
  }

  public I data() {
    return data;
  }

  public String name() {
    return name;
  }

  /** An object of the keys that were set or overridden when it was read, and of how it was read. */
  public Node parameters() {
    return parameters;
  }

  /**
   * One line on how its file was read, such as {@code 3 agents (rows) and 5 items; ignored
   * "Timestamp"}. An instance in our own JSON, or made in code, has none. The words may change.
   */
  public Optional<String> readAs() {
    return readAs;
  }

  /** Returns the solution of a result for this instance. */
  public Optional<S> solution(Result result) {
    return result.solution().map(saved -> problem.readSolution(data, saved));
  }

  /**
   * Reads a solution's file: the solution's object alone, or a whole result.
   *
   * @throws Refuted if it uses what the instance does not have, such as an edge
   */
  public S readSolution(Path file) {
    return inFile(file, () -> readSolution(TextFile.read(file, Reading.in(parameters))));
  }

  /** Reads what a program printed, as {@link #readSolution(Path)} reads a file. */
  @Internal
  public S readSolution(byte[] content) {
    return readSolution(TextFile.of(content, Reading.in(parameters)));
  }

  private S readSolution(String text) {
    return problem.readSolution(data, InstanceFile.solution(text));
  }

  /** Returns the instance's file, with the parameters in force. */
  public Node toJson() {
    return Node.object()
        .put("format", Result.FORMAT)
        .put("name", name)
        .put("problem", problem.name())
        .putAll(problem.write(data))
        .build();
  }

  /** Returns the same file, whose long arrays throw {@link Stopped} once the budget is spent. */
  @Internal
  public Node toJson(Budget budget) {
    return Paced.of(toJson(), budget, share -> {});
  }

  /** Returns a hash that depends on the instance alone, not on its name, format or spelling. */
  public String hash() {
    return hash(Budget.unlimited(), share -> {});
  }

  private String hash(Budget budget, DoubleConsumer progress) {
    String known = hash;
    if (known == null) {
      MessageDigest digest = sha256();
      JsonWriter.stream(
          Paced.of(toJson().without("format", "name", "positions"), budget, progress),
          text -> digest.update(text.getBytes(StandardCharsets.UTF_8)));
      known = "sha256:" + HexFormat.of().formatHex(digest.digest());
      hash = known;
    }
    return known;
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
