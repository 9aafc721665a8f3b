package org.matchproof.cli.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard output, whose faults are unchecked so that no {@code PrintWriter} can swallow them. */
public final class StandardOutput extends OutputStream {
  private static final int TYPE_BITS = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  /** Nothing more can be printed, which ends the whole command. */
  public static final class Broken extends RuntimeException {
    private final boolean isReaderGone;

    private Broken(IOException cause) {
      super("standard output: " + cause.getMessage(), cause);
      this.isReaderGone = String.valueOf(cause.getMessage()).contains("pipe") || isPipe();
    }

    /** Whether the reader has had enough, as {@code head} does, which is nobody's fault. */
    boolean isReaderGone() {
      return isReaderGone;
    }
  }

  private final OutputStream target = new FileOutputStream(FileDescriptor.out);

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int start, int count) {
    try {
      target.write(bytes, start, count);
    } catch (IOException e) {
      throw new Broken(e);
    }
  }

  /** The system words its faults in the user's language, so the message alone does not tell. */
  private static boolean isPipe() {
    try {
      int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & TYPE_BITS;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException unknown) {
      return false;
    }
  }
}
