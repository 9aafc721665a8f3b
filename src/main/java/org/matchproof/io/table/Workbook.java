package org.matchproof.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.core.Stopped;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Bytes;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Limits;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;

/** Reads one sheet of an Excel workbook. A formula has the value that was saved with it. */
public final class Workbook {
  /**
   * A number format that has a day, month, year, hour or second outside its quotes and brackets.
   */
  private static final Pattern DATE_FORMAT =
      Pattern.compile("(?i)(?:\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|[^dmyhs])*+[dmyhs]");

  /** Beside text such as "1,5", the point of 1.234 would pass for a thousands mark. */
  private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private static final int DIGITS_SHOWN = 15;
  private static final int DIGITS_OF_A_DOUBLE = 17;

  private Workbook() {}

  public static Sheet read(byte[] content, Intake intake) {
    try {
      boolean styled = checkParts(content, intake);
      try (var book =
          new ReadableWorkbook(
              new ByteArrayInputStream(content), new ReadingOptions(styled, false))) {
        return new Sheet(chosen(book, intake).withoutMargin(), List.of(), Delimiter.TAB, intake);
      }
    } catch (InputException | Stopped e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged part with whatever exception it meets.
      throw new InputException("is a damaged workbook or zip archive; save it again, or as CSV");
    }
  }

  /** Holds every part to the limits, and returns whether one of them has the number formats. */
  private static boolean checkParts(byte[] content, Intake intake) throws IOException {
    Set<String> names = new HashSet<>();
    long unpacked = 0;
    try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String name = entry.getName().toLowerCase(Locale.ROOT);
        names.add(name);
        Nesting nesting = new Nesting();
        try (InputStream part = zip.getInputStream(entry)) {
          for (byte[] chunk = part.readNBytes(1 << 16);
              chunk.length > 0;
              chunk = part.readNBytes(1 << 16)) {
            intake.budget().check();
            unpacked += chunk.length;
            Bytes.checkSize(unpacked);
            Bytes.checkGrowth(content.length, unpacked);
            if (name.endsWith(".xml") || name.endsWith(".rels")) {
              nesting.follow(chunk);
            }
          }
        }
      }
    }
    if (names.stream().noneMatch(name -> name.matches("xl/workbook\\d*\\.xml"))) {
      throw new InputException(
          names.contains("content.xml") || names.contains("xl/workbook.bin")
              ? "is an OpenDocument or binary workbook (.ods, .xlsb); save it as .xlsx or CSV"
              : "is a zip archive, but no Excel workbook; unpack it");
    }
    return names.contains("xl/styles.xml");
  }

  /** Counts the open tags of an XML part. The library has no limit on them. */
  private static final class Nesting {

    private int depth;
    private byte last;

    void follow(byte[] chunk) {
      for (byte sign : chunk) {
        if (last == '<' && sign != '?' && sign != '!') {
          depth += sign == '/' ? -1 : 1;
        } else if (last == '/' && sign == '>') {
          depth--;
        }
        if (depth > Limits.DEPTH) {
          throw new InputException("is nested more than " + Limits.DEPTH + " deep");
        }
        last = sign == 0 ? last : sign;
      }
    }
  }

  /** Returns the rows of the sheet that the user named, or of the only visible one with a table. */
  private static Rows chosen(ReadableWorkbook book, Intake intake) throws IOException {
    var sheets = book.getSheets().toList();
    List<String> names = sheets.stream().map(sheet -> sheet.getName()).toList();
    Optional<Integer> named =
        intake.reading().parse(Reading.Option.SHEET, name -> position(name, names));
    List<Integer> filled = new ArrayList<>();
    for (int i = 0; named.isEmpty() && i < sheets.size(); i++) {
      try (Stream<Row> rows = sheets.get(i).openStream()) {
        if (sheets.get(i).getVisibility() == SheetVisibility.VISIBLE
            && rows.anyMatch(Workbook::hasTwoCells)) {
          filled.add(i);
        }
      }
    }
    if (filled.size() > 1) {
      throw new InputException(
          "has the sheets "
              + Intake.listed(filled.stream().map(names::get).map(Words::quote).toList())
              + "; choose one with --sheet");
    }
    int index = named.orElse(filled.isEmpty() ? 0 : filled.get(0));
    intake.locate("the sheet " + Words.quote(names.get(index)));
    names.stream()
        .filter(name -> !name.equals(names.get(index)))
        .forEach(name -> intake.ignore("the sheet " + Words.quote(name)));
    return rows(sheets.get(index).openStream(), intake);
  }

  /** Some libraries save 0 as the value of every formula, and leave the rest to a spreadsheet. */
  private static Rows rows(Stream<Row> rows, Intake intake) {
    int skip = intake.reading().parse(Reading.Option.SKIP, Node::count).orElse(0);
    Rows table = new Rows(intake);
    boolean hasFormula = false;
    boolean computed = false;
    try (rows) {
      for (var rest = rows.filter(row -> row.getRowNum() > skip).iterator(); rest.hasNext(); ) {
        Row row = rest.next();
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
          cells.add(cell == null ? "" : text(cell, row));
          if (cell != null && cell.getType() == CellType.FORMULA) {
            hasFormula = true;
            computed |= !text(cell, row).equals("0");
          }
        }
        table.add(row.getRowNum(), cells);
      }
    }
    if (computed) {
      intake.remark("formulas by their saved values");
    } else if (hasFormula) {
      throw new InputException(
          "every formula was saved with the value 0, as by a program that does not compute them; save the workbook from a spreadsheet, or as CSV");
    }
    return table;
  }

  private static int position(Node name, List<String> names) {
    return Numbers.isDigits(name.text()) && !names.contains(name.text())
        ? name.integer(1, names.size()) - 1
        : names.indexOf(Words.choose("sheet", name.text(), names, each -> each));
  }

  private static boolean hasTwoCells(Row row) {
    return row.stream().filter(cell -> cell != null && !cell.getText().isBlank()).count() > 1;
  }

  private static String text(Cell cell, Row row) {
    Object value = cell.getValue();
    if (cell.getType() == CellType.FORMULA && value == null) {
      throw Line.error(
          row.getRowNum(),
          "the formula in %s was saved without its value; open the workbook in a spreadsheet, and save it again"
              .formatted(cell.getAddress()));
    }
    if (!(value instanceof BigDecimal number)) {
      return value == null ? "" : Normalizer.normalize(value.toString(), Normalizer.Form.NFC);
    }
    String format = cell.getDataFormatString();
    if (format != null && DATE_FORMAT.matcher(format).lookingAt()) {
      return cell.asDate().toString().replace("T00:00", "").replace('T', ' ');
    }
    return spelt(number);
  }

  /** Excel saves 1.1 as 1.1000000000000001, so a number is the shortest decimal for its double. */
  private static String spelt(BigDecimal saved) {
    BigDecimal number = saved;
    for (int digits = DIGITS_OF_A_DOUBLE - 1;
        digits >= DIGITS_SHOWN && saved.scale() != 0;
        digits--) {
      BigDecimal shorter = saved.round(new MathContext(digits));
      number = shorter.doubleValue() == saved.doubleValue() ? shorter : number;
    }
    BigDecimal bare = number.stripTrailingZeros();
    String text =
        Math.abs((long) bare.scale()) > 2 * DIGITS_OF_A_DOUBLE
            ? bare.toString()
            : bare.toPlainString();
    return LIKE_THOUSANDS.matcher(text).matches() ? text + "0" : text;
  }
}
