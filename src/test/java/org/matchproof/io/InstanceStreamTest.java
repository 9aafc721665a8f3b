package org.matchproof.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.study.Instance;

/** Files and pipes with an instance on each line. */
class InstanceStreamTest {
  private static final String EDGE =
      "{\"problem\": \"tjoin\", \"edges\": [{\"u\": \"aé}\", \"v\": 2}]}";
  private static final Node NONE = Node.object().build();

  @TempDir Path folder;

  private List<InstanceSource> sources(String name, byte[] content) throws IOException {
    try (var stream =
        InstanceStream.open(Files.write(folder.resolve(name), content), Reading.defaults())) {
      return Stream.generate(stream::next)
          .takeWhile(Optional::isPresent)
          .map(Optional::orElseThrow)
          .toList();
    }
  }

  private static Instance<?, ?> read(InstanceSource source) {
    return Instance.read(source, Optional.of("tjoin"), NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void eachLineIsAnInstance(String encoding) throws IOException {
    byte[] content =
        (EDGE + "\r\n\r\nBw\r:Bc\n{\"edges\": [\n").getBytes(Charset.forName(encoding));
    for (byte[] packed : List.of(content, TextFileTest.gzip(content))) {
      List<InstanceSource> lines = sources("all", packed);
      assertThat(lines)
          .extracting(InstanceSource::name)
          .containsExactly("all:1", "all:3", "all:4", "all:5");
      assertThat(read(lines.get(0)).toJson().get("vertices")).hasToString("[\"aé}\",\"2\"]");
      assertThat(read(lines.get(1)).readAs()).contains("graph6 with 3 vertices and 3 edges");
      assertThat(read(lines.get(2)).readAs()).contains("sparse6 with 3 vertices and 2 edges");
      assertThatThrownBy(() -> read(lines.get(3)))
          .hasMessageContainingAll("all: line 5: ", "ends too early");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        EDGE + "\n// the end\n",
        "{\"edges\": [{\"u\": 1, \"v\": 2}\n]}",
        "Bw\n",
        "Graphs\na,b,3\n"
      })
  void anyOtherFileIsOneInstance(String text) throws IOException {
    assertThat(sources("one", text.getBytes(UTF_8)))
        .singleElement()
        .extracting(source -> read(source).name())
        .isEqualTo("one");
  }

  @Test
  void aLineIsHandedOutBeforeTheNextIsWritten() throws IOException {
    InputStream before = System.in;
    try (PipedOutputStream pipe = new PipedOutputStream()) {
      System.setIn(
          new PipedInputStream(pipe) {
            @Override
            public synchronized int read(byte[] into, int from, int most) throws IOException {
              assertThat(available()).as("bytes to read without waiting").isPositive();
              return super.read(into, from, most);
            }
          });
      pipe.write((EDGE + "\n").getBytes(UTF_8));
      try (var stream = InstanceStream.open(Path.of("-"), Reading.defaults())) {
        assertThat(read(stream.next().orElseThrow()).name()).isEqualTo("stdin");
        pipe.write("A_\n".getBytes(UTF_8));
        assertThat(read(stream.next().orElseThrow()).name()).isEqualTo("stdin:2");
      }
    } finally {
      System.setIn(before);
    }
  }
}
