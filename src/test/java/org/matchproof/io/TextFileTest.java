package org.matchproof.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.io.text.Limits;

/** The text layer, and the limits. */
class TextFileTest {
  private static final String TEXT = "Zoë,São João,1\nŒ,b,2\n";

  private static String read(byte[] content) {
    return TextFile.of(content, Reading.defaults());
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream stream = new GZIPOutputStream(packed)) {
      stream.write(content);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkedFileGivesTheCleanText(String encoding) throws IOException {
    byte[] content =
        ("\uFEFF" + TEXT.replace("ë", "e\u0308").replace("1\n", "1\r\n").replace("2\n", "2\r"))
            .getBytes(Charset.forName(encoding));
    assertThat(read(content)).isEqualTo(TEXT);
    assertThat(read(gzip(content))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE, Zoë 仇", "UTF-16BE, Zoë 仇", "windows-1252, Zoë – Conceição d’Ávila"})
  void someUnmarkedEncodingsAreEvident(String encoding, String text) {
    assertThat(read(text.getBytes(Charset.forName(encoding)))).isEqualTo(text);
  }

  @Test
  void aStrayWesternByteLeavesTheRestUtf8() {
    assertThat(read(new byte[] {'Z', 'o', (byte) 0xEB, ' ', 'o', (byte) 0xC3, (byte) 0xAB}))
        .isEqualTo("Zoë oë");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, cp1251, Нало Са",
    "GBK, gbk, 仇蛊慌离",
    "MS932, cp932, 汝班表オ①",
    "MS949, cp949, 겻뻠뱃",
    "windows-1250, cp1250, Łódź"
  })
  void anotherCodePageMustBeNamed(String charset, String flag, String name) {
    byte[] content = ("a\n" + name).getBytes(Charset.forName(charset));
    assertThatThrownBy(() -> read(content)).hasMessageContainingAll("line 2", "--encoding");
    assertThat(TextFile.of(content, Reading.defaults().with(Reading.Option.ENCODING, flag)))
        .isEqualTo("a\n" + name);
  }

  @Test
  void xmlDeclaresItsOwnEncoding() {
    String text =
        "<?xml version='1.0' encoding='KOI8-R'?><graphml><graph><node"
            + " id='Нало'/></graph></graphml>";
    assertThat(new Sample("g", text.getBytes(Charset.forName("KOI8-R")), "").graph())
        .isEqualTo("Нало");
  }

  @Test
  void whatIsNoTextIsNamed() throws IOException {
    byte[] packed = gzip(TEXT.getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 5)))
        .hasMessage("the gzip file ends too early");
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4})).hasMessageContaining("not text");
    assertThatThrownBy(() -> read(new byte[] {'a', '\n', 'b', 0}))
        .hasMessageContaining("line 2: has a NUL");
  }

  @Test
  void aFileBeyondTheLimitIsRefusedUnread(@TempDir Path folder) throws IOException {
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
      sparse.setLength(Limits.BYTES + 1L);
    }
    assertThatThrownBy(() -> TextFile.read(folder.resolve("huge"))).hasMessageContaining("256 MiB");
    byte[] bomb = gzip(new byte[Limits.FREELY_UNPACKED + 1]);
    assertThatThrownBy(() -> read(bomb)).hasMessageContaining("more than 100 times its size");
  }

  static Stream<Arguments> excesses() {
    int deep = 100_000;
    return Stream.of(
        Arguments.of(
            "g.json",
            "{\"edges\": [{\"u\": 1, \"v\": 2, \"weight\": 1e999999999}]}",
            "more than 1000 digits"),
        Arguments.of(
            "g.json",
            "{\"edges\": [{\"u\": 1, \"v\": 2, \"weight\": \"1/1e1001\"}]}",
            "more than 1000 digits"),
        Arguments.of("g.csv", "a,b,1e999999999", "more than 1000 digits"),
        Arguments.of("g.csv", "a,b," + "7".repeat(deep), "more than 1000 digits"),
        Arguments.of("g.csv", "x,y\n0,0\n1e-1001,0", "more than 1000 digits"),
        Arguments.of("g.json", "[".repeat(deep), "nested more than 100 deep"),
        Arguments.of("g.gml", "graph [" + " a [".repeat(deep), "nested more than 100 deep"),
        Arguments.of("g.graphml", "<graphml>" + "<a>".repeat(deep), "nested more than 100 deep"),
        Arguments.of(
            "g.graphml",
            "<!DOCTYPE g [\n<!ENTITY a \"aa\"><!ENTITY b \"&a;&a;\">]><graphml>&b;</graphml>",
            "line 2: XML entities are not allowed"),
        Arguments.of("g.col", "p edge 2000000000 1", "the limit is 1000000"),
        Arguments.of("g.graph", "2000000000 1", "the limit is 1000000"),
        Arguments.of("g.net", "*Vertices 2000000000", "the limit is 1000000"),
        Arguments.of(
            "g.csv",
            "x,y\n" + "0,0\n".repeat(Limits.COMPLETE_VERTICES + 1),
            "at most 20000 vertices"));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("excesses")
  void anExcessNamesItsLimit(String name, String text, String message) {
    Sample.verbatim(name, text, "").assertRefused("tjoin", message);
  }

  @Test
  void aLongJsonArrayKeepsItsValuesAndLines() {
    List<String> items =
        IntStream.range(0, 1500)
            .mapToObj(i -> "{\"u\":\"é" + i + "\",\n\"w\":" + (i == 1400 ? "[]" : i + ".0") + "}")
            .toList();
    List<Node> read = JsonReader.read("[" + String.join(",\n", items) + "]").items();
    assertThat(read)
        .extracting(Node::toString)
        .isEqualTo(items.stream().map(item -> item.replace("\n", "")).toList());
    assertThat(read.get(1200).get("w").error("wrong")).hasMessage("line 2402, [1200].w: wrong");
  }
}
