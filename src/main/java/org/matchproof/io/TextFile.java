package org.matchproof.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.matchproof.core.InputException;

/** The one place where bytes become text. */
public final class TextFile {
  private TextFile() {}

  /** Returns a file's text without a byte-order mark, and with every line end as a line feed. */
  public static String read(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException("is a folder, not a file");
    }
    try {
      return decode(Files.readAllBytes(file)).replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException e) {
      throw new InputException(cause(e));
    }
  }

  /** Words a failure of the file system for the user. */
  static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
  }

  private static String decode(byte[] bytes) {
    boolean wide =
        bytes.length >= 2
            && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1));
    Charset charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    text.flip();
    if (broken) {
      throw new InputException(
          "line "
              + (1 + text.chars().filter(c -> c == '\n').count())
              + ": not "
              + charset
              + " text");
    }
    return text.subSequence(text.length() > 0 && text.charAt(0) == '\uFEFF' ? 1 : 0, text.length())
        .toString();
  }
}
