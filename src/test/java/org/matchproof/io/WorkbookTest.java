package org.matchproof.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.matchproof.io.text.Limits;

class WorkbookTest {
  private static final String HEADER = row(1, text("u"), text("v"), text("weight"));

  private static String text(String text) {
    return " t='inlineStr'><is><t>" + text + "</t></is>";
  }

  private static String row(int number, String... cells) {
    return IntStream.range(0, cells.length)
        .mapToObj(i -> "<c r='" + (char) ('B' + i) + number + "'" + cells[i] + "</c>")
        .collect(Collectors.joining("", "<row r='" + number + "'>", "</row>"));
  }

  private static String edge(int number, String weight) {
    return row(number, " t='s'><v>0</v>", "><v>" + number + "</v>", weight);
  }

  /** The sheets are called S1, S2 and so on. The shared string 0 is "a", and the style 1 a date. */
  private static Sample workbook(String flags, String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/styles.xml' ContentType='"
            + type
            + "styles+xml'/><Override PartName='/xl/sharedStrings.xml' ContentType='"
            + type
            + "sharedStrings+xml'/></Types>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
    parts.put("xl/sharedStrings.xml", "<sst><si><t>a</t></si></sst>");
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      names.append("<sheet name='S" + i + "' sheetId='" + i + "' r:id='r" + i + "'/>");
      links.append("<Relationship Id='r" + i + "' Target='s" + i + ".xml'/>");
      parts.put(
          "xl/s" + i + ".xml",
          "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + names
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return new Sample("book", bytes.toByteArray(), flags);
  }

  @Test
  void aNumberIsWhatItsAuthorTyped() throws IOException {
    String sheet =
        HEADER
            + edge(2, "><v>1.1000000000000001</v>")
            + edge(3, "><f>D2*2</f><v>2.2000000000000002</v>")
            + edge(4, "><v>1.125</v>")
            + edge(5, "><v>1E+20</v>")
            + edge(6, "><v>9007199254740993</v>");
    assertThat(workbook("", "", sheet).graph())
        .isEqualTo("a-2:11/10 a-3:11/5 a-4:9/8 a-5:100000000000000000000 a-6:9007199254740993");
  }

  @Test
  void ofSeveralSheetsOneIsChosen() throws IOException {
    String[] sheets = {HEADER + edge(2, "><v>1</v>"), HEADER + edge(2, "><v>2</v>")};
    workbook("", sheets)
        .assertRefused("tjoin", "has the sheets \"S1\", \"S2\"; choose one with --sheet");
    assertThat(workbook("--sheet s2", sheets).graph()).isEqualTo("a-2:2");
    assertThat(workbook("--sheet 1", sheets).read("tjoin").readAs().orElseThrow())
        .startsWith("the sheet \"S1\" with 1 edge");
  }

  @Test
  void whatIsNoNumberIsNotTakenForOne() throws IOException {
    workbook("", HEADER + edge(2, " s='1'><v>46024</v>"))
        .assertRefused("tjoin", "\"2026-01-02\" is not a number");
    workbook("", HEADER + edge(2, "><f>1+1</f><v/>"))
        .assertRefused("tjoin", "the formula in D2 was saved without its value");
    workbook("", HEADER + edge(2, "><f>1+1</f><v>0</v>"))
        .assertRefused("tjoin", "every formula was saved with the value 0");
    workbook("", HEADER + edge(2, " t='e'><f>1/0</f><v>#DIV/0!</v>"))
        .assertRefused("tjoin", "\"#DIV/0!\" is not a number");
    workbook("", HEADER + edge(2, "><v>1.125</v>") + edge(3, text("1,5")))
        .assertRefused("tjoin", "does not fit the decimal point");
  }

  @Test
  void theLimitsHold() throws IOException {
    workbook("", " ".repeat(Limits.FREELY_UNPACKED))
        .assertRefused("tjoin", "more than 100 times its size");
    workbook("", "<a>".repeat(200)).assertRefused("tjoin", "nested more than 100 deep");
    workbook("", "<row r='1'><c").assertRefused("tjoin", "is a damaged workbook");
    new Sample("old", new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, "")
        .assertRefused("tjoin", "(.xls)");
  }
}
