package org.matchproof.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.study.Instance;
import org.matchproof.tjoin.TJoinInstance;

/** A file's content with the flags that read it, as a command line would give them. */
final class Sample {
  private final String name;
  private final byte[] content;
  private final String flags;

  Sample(String name, byte[] content, String flags) {
    this.name = name;
    this.content = content;
    this.flags = flags;
  }

  /** In the text, a slash between spaces ends a line and an arrow is a tab. */
  static Sample of(String name, String lines, @Nullable String flags) {
    return new Sample(
        name,
        lines.replace(" / ", "\n").replace('→', '\t').getBytes(StandardCharsets.UTF_8),
        flags == null ? "" : flags);
  }

  static Sample verbatim(String name, String text, String flags) {
    return new Sample(name, text.getBytes(StandardCharsets.UTF_8), flags);
  }

  Instance<?, ?> read(String problem) {
    Reading reading = Reading.defaults();
    Node.Builder keys = Node.object();
    for (String flag : flags.split(" ?--", -1)) {
      String[] parts = (flag.contains(" ") ? flag : flag + " true").split(" ", 2);
      Optional<Reading.Option> option =
          Arrays.stream(Reading.Option.values())
              .filter(each -> each.flag().equals("--" + parts[0]))
              .findFirst();
      if (option.isPresent()) {
        reading = reading.with(option.get(), parts[1]);
      } else if (!flag.isEmpty()) {
        keys.put(parts[0], parts[1]);
      }
    }
    return Instance.read(
            InstanceSource.of(Path.of(name), () -> content),
            Optional.of(problem),
            reading.addTo(keys.build()))
        .named(problem);
  }

  /** Returns the instance's JSON without its head, in few signs. */
  String brief(String problem) {
    return InstanceFile.body(read(problem).toJson())
        .without("vertices", "criterion", "sense", "goal", "uncertainty", "target")
        .toString()
        .replaceAll("\"(u|v|weights?|costs|edges|low|high)\":|[\"{}]", "");
  }

  /** Returns a T-join's edges as {@code a-b:3 b-c:1/2}, then its isolated vertices. */
  String graph() {
    TJoinInstance instance = (TJoinInstance) read("tjoin").data();
    return Stream.concat(
            IntStream.range(0, instance.weights().size())
                .mapToObj(
                    edge -> instance.network().label(edge) + ":" + instance.weights().get(edge)),
            IntStream.range(0, instance.names().size())
                .filter(v -> instance.graph().edgesAt(v).findAny().isEmpty())
                .mapToObj(instance.names()::get))
        .collect(Collectors.joining(" "));
  }

  void assertRefused(String problem, String message) {
    assertThatThrownBy(() -> read(problem))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
