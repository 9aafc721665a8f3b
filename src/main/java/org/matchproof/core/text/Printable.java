package org.matchproof.core.text;

/** Keeps users' text on one line, so that it cannot pass for ours. */
public final class Printable {
  private Printable() {}

  /** Replaces line ends and other control characters with spaces. */
  public static String of(String text) {
    StringBuilder line = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int type = Character.getType(c);
      boolean breaks = type == Character.LINE_SEPARATOR || type == Character.PARAGRAPH_SEPARATOR;
      line.append(breaks || Character.isISOControl(c) ? ' ' : c);
    }
    return line.toString();
  }
}
