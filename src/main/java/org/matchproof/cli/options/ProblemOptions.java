package org.matchproof.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Progress;
import org.matchproof.core.Reading;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Parameter;
import org.matchproof.core.solving.Scope;
import org.matchproof.io.InstanceSource;
import org.matchproof.io.InstanceStream;
import org.matchproof.study.Instance;
import org.matchproof.study.Problems;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/**
 * {@code --problem}, a flag for each parameter that any problem declares, and those for reading.
 */
public final class ProblemOptions {
  @Option(
      names = "--problem",
      paramLabel = "P",
      description = "The problem, where the file does not say.")
  public Optional<String> problem = Optional.empty();

  private final List<Scope> scopes;
  private final Map<Parameter, OptionSpec> flags = new LinkedHashMap<>();

  private final Map<Reading.Option, OptionSpec> readingFlags = new EnumMap<>(Reading.Option.class);

  private volatile @Nullable Node parameters;

  public ProblemOptions(Scope... scopes) {
    this.scopes = List.of(scopes);
  }

  /** Problems that declare the same key share its flag. */
  public void addTo(CommandSpec command) {
    Map<String, List<Parameter>> byFlag = new LinkedHashMap<>();
    Map<String, StringJoiner> help = new HashMap<>();
    for (Problem<?, ?> each : Problems.all()) {
      for (Parameter parameter : each.parameters()) {
        if (scopes.contains(parameter.scope())) {
          byFlag.computeIfAbsent(parameter.flag(), flag -> new ArrayList<>()).add(parameter);
          help.computeIfAbsent(parameter.flag(), flag -> new StringJoiner(" "))
              .add(each.name() + ": " + parameter.description().replace("%", "%%") + ".");
        }
      }
    }
    byFlag.forEach(
        (flag, parameters) -> {
          OptionSpec option =
              option(flag, parameters.get(0).label(), String.valueOf(help.get(flag))).build();
          command.addOption(option);
          parameters.forEach(parameter -> flags.put(parameter, option));
        });
    if (command.positionalParameters().stream()
        .anyMatch(files -> List.of(files.auxiliaryTypes()).contains(Path.class))) {
      addReadingFlags(command);
    }
  }

  private void addReadingFlags(CommandSpec command) {
    ArgGroupSpec.Builder group =
        ArgGroupSpec.builder()
            .validate(false)
            .heading("%nFor a file that does not say how to read it (- is standard input):%n");
    for (Reading.Option each : Reading.Option.values()) {
      OptionSpec.Builder builder = option(each.flag(), each.label(), each.description());
      OptionSpec option = (each.isRepeatable() ? builder.type(String[].class) : builder).build();
      group.addArg(option);
      readingFlags.put(each, option);
    }
    command.addArgGroup(group.build());
  }

  private static OptionSpec.Builder option(String flag, String label, String description) {
    OptionSpec.Builder builder = OptionSpec.builder(flag).description(description);
    return label.isEmpty()
        ? builder.type(boolean.class)
        : builder.type(String.class).paramLabel(label);
  }

  /** Returns an object of the flags that were given, within these scopes. */
  public Node values(Scope... wanted) {
    Node.Builder values = Node.object();
    flags.forEach(
        (parameter, option) -> {
          if (List.of(wanted).contains(parameter.scope())
              && !option.originalStringValues().isEmpty()) {
            Object value = option.getValue();
            values.put(parameter.key(), value.toString());
          }
        });
    return List.of(wanted).contains(Scope.INSTANCE)
        ? reading().addTo(values.build())
        : values.build();
  }

  private Reading reading() {
    Reading reading = Reading.defaults();
    for (Map.Entry<Reading.Option, OptionSpec> flag : readingFlags.entrySet()) {
      for (String value : flag.getValue().originalStringValues()) {
        reading =
            reading.with(
                flag.getKey(),
                flag.getKey().label().isEmpty()
                    ? flag.getValue().<Object>getValue().toString()
                    : value);
      }
    }
    return reading;
  }

  public Instance<?, ?> read(Path file) {
    return Instance.read(file, problem, parameters());
  }

  /** Opens a file of one instance, or of one on each line. */
  public InstanceStream open(Path file) {
    return InstanceStream.open(file, Reading.in(parameters()));
  }

  public Instance<?, ?> read(InstanceSource source, Budget budget, Consumer<Progress> watcher) {
    return Instance.read(source, problem, parameters(), budget, watcher);
  }

  /** Collects the flags once, since a stream needs them for each line. */
  private Node parameters() {
    Node known = parameters;
    if (known == null) {
      known = values(Scope.INSTANCE);
      parameters = known;
    }
    return known;
  }

  /** Returns the settings with the problems' own options added. */
  public Settings addOptions(Settings settings) {
    Node options = values(Scope.RUN);
    for (String key : options.keys()) {
      settings = settings.withOption(key, options.get(key).text());
    }
    return settings;
  }
}
