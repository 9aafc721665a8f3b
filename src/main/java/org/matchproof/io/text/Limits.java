package org.matchproof.io.text;

import org.matchproof.core.Node;

/** How much a file may ask of us. docs/files.md states each of these. */
public final class Limits {
  /** The size of a file, after unpacking. */
  public static final int BYTES = 256 << 20;

  /** How many times its own size a gzip file may unpack to, beyond {@link #FREELY_UNPACKED}. */
  public static final int EXPANSION = 100;

  public static final int FREELY_UNPACKED = 2 << 20;

  /** The nesting of JSON, GML and XML. */
  public static final int DEPTH = 100;

  /** The vertices that a header may declare. */
  public static final int VERTICES = 1_000_000;

  /** The vertices of a complete graph from points or counts. */
  public static final int COMPLETE_VERTICES = 20_000;

  /** The different attributes of a graph's edges, or of its vertices. */
  public static final int ATTRIBUTES = 10_000;

  /** The GraphML keys that have a default, each of which every edge or vertex takes on. */
  public static final int DEFAULTS = 100;

  /** The digits of a number in an instance, and its exponent. Results need far longer ones. */
  public static final int DIGITS = 1000;

  private Limits() {}

  /** Returns a word of a file as a node that reads no number beyond the limit. */
  public static Node word(String text, int line) {
    return Node.of(text).onLine(line).limitedTo(DIGITS);
  }
}
