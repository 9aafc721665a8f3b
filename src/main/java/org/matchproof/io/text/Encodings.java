package org.matchproof.io.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matchproof.core.InputException;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;

/**
 * Finds a file's encoding. In order: a byte-order mark or the zeros of UTF-16; UTF-8 if that fits;
 * the user's choice; an XML declaration; and Western European letters within Latin words. Any other
 * code page could be one of many, so it must be named.
 */
public final class Encodings {
  /** The signs besides letters that a Western text may have, from the no-break space on. */
  private static final String WESTERN_SIGNS = "\u00A0‘’“”–—…€°";

  private static final int LONGEST_ACCENTED_RUN = 2;

  private Encodings() {}

  public static String decode(byte[] bytes, Reading reading) {
    rejectArchives(bytes);
    Optional<Charset> chosen = reading.parse(Reading.Option.ENCODING, name -> named(name.text()));
    String text =
        wide(bytes)
            .map(charset -> strictly(bytes, charset))
            .or(() -> utf8(bytes))
            .or(() -> chosen.or(() -> declared(bytes)).map(charset -> strictly(bytes, charset)))
            .orElseGet(() -> western(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static void rejectArchives(byte[] bytes) {
    if (Bytes.isZip(bytes)) {
      throw new InputException("is a workbook or a zip archive, not text");
    }
    if (Bytes.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          "is an old Excel workbook (.xls), or one with a password; save it as .xlsx without one, or as CSV");
    }
    if (Bytes.startsWith(bytes, 0x1F, 0x8B)
        || Bytes.startsWith(bytes, 0xFD, '7', 'z')
        || Bytes.startsWith(bytes, 'B', 'Z', 'h', '9')
        || Bytes.startsWith(bytes, 0x28, 0xB5, 0x2F, 0xFD)) {
      throw new InputException("is packed in another way than once with gzip; unpack it first");
    }
  }

  /** Returns the encoding of a text that starts so, if it has several bytes for every sign. */
  public static Optional<Charset> wide(byte[] bytes) {
    if (Bytes.startsWith(bytes, 0xFF, 0xFE, 0, 0) || Bytes.startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(named("UTF-32"));
    }
    if (Bytes.startsWith(bytes, 0xFF, 0xFE) || Bytes.startsWith(bytes, 0xFE, 0xFF)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    for (int zero = 0; zero < 2 && bytes.length >= 4; zero++) {
      if (bytes[zero] == 0 && bytes[zero + 2] == 0 && bytes[1 - zero] != 0) {
        return Optional.of(zero == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> utf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean sound =
        text.indexOf('\uFFFD') < 0 || Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8));
    return sound ? Optional.of(text) : Optional.empty();
  }

  private static Optional<Charset> declared(byte[] bytes) {
    Matcher declaration =
        Pattern.compile("<\\?xml[^>]*encoding=[\"']((?!(?i)utf-8)[\\w-]+)")
            .matcher(
                new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
    return declaration.lookingAt() ? Optional.of(named(declaration.group(1))) : Optional.empty();
  }

  private static Charset named(String name) {
    try {
      // To Windows users cp932 and cp949 are Microsoft's code pages, but to Java they are IBM's.
      return Charset.forName(name.strip().replaceFirst("(?i)^cp(874|932|936|949|950)$", "ms$1"));
    } catch (IllegalArgumentException e) {
      throw new InputException("unknown encoding " + Words.quote(name));
    }
  }

  private static String strictly(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer text =
        CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
    boolean broken = decoder.decode(ByteBuffer.wrap(bytes), text, true).isError();
    text.flip();
    if (broken) {
      throw Line.error(Line.numberAt(text, text.length()), "not " + charset + " text");
    }
    return text.toString();
  }

  /** Reads as Windows-1252 the bytes that are not UTF-8, since edits can leave a file with both. */
  private static String western(byte[] bytes) {
    Charset western = named("windows-1252");
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    while (decoder.decode(rest, text, true).isError()) {
      int position = rest.position();
      char sign = new String(new byte[] {rest.get()}, western).charAt(0);
      boolean accented = Character.isLetter(sign) && sign >= 'À' && sign <= 'ÿ';
      if (accented ? !isInLatinWord(bytes, position) : WESTERN_SIGNS.indexOf(sign) < 0) {
        throw Line.error(
            Line.numberAt(text.flip(), text.length()),
            "not UTF-8 text; name its code page with --encoding, such as windows-1252, windows-1251 or gbk");
      }
      text.put(sign);
    }
    return text.flip().toString();
  }

  private static boolean isInLatinWord(byte[] bytes, int position) {
    int before = position;
    int after = position;
    while (before >= 0 && bytes[before] < 0) {
      before--;
    }
    while (after < bytes.length && bytes[after] < 0) {
      after++;
    }
    return after - before - 1 <= LONGEST_ACCENTED_RUN
        && ((before >= 0 && Character.isLetter(bytes[before]))
            || (after < bytes.length && Character.isLetter(bytes[after])));
  }
}
