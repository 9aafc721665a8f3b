package org.matchproof.teamorder.check;

import java.util.List;
import org.matchproof.core.Node;
import org.matchproof.core.text.Words;

/**
 * The name of a linear function of the line-up, to which each match adds a number that depends only
 * on its chance p. A tilt stands for a radius r, and the tilted chance is {@code t = p r / (1 - p +
 * p r)}.
 */
public record Form(Kind kind, int tilt, int index) {
  /** A region holds at most so many cuts at once. */
  public static final int CUTS = 8;

  /** The furthest tilt either way, a radius of 2^2048. */
  public static final int FURTHEST = 1 << 17;

  /** What a match adds. */
  public enum Kind {
    /** 1 if p is at least the level of this index. */
    COUNT,
    /** t. */
    MEAN,
    /** {@code log(1 - p + p r)}. */
    SCALE,
    /** The real part of {@code log(1 - t + t z)}, where z is the root of unity of this index. */
    REAL,
    /** Its imaginary part. */
    IMAGINARY,
    /** Its weight in the region's cut of this index. */
    CUT
  }

  public static Form count(int level) {
    return new Form(Kind.COUNT, 0, level);
  }

  public static Form mean(int tilt) {
    return new Form(Kind.MEAN, tilt, 0);
  }

  public static Form scale(int tilt) {
    return new Form(Kind.SCALE, tilt, 0);
  }

  public static Form real(int tilt, int harmonic) {
    return new Form(Kind.REAL, tilt, harmonic);
  }

  public static Form imaginary(int tilt, int harmonic) {
    return new Form(Kind.IMAGINARY, tilt, harmonic);
  }

  public static Form cut(int index) {
    return new Form(Kind.CUT, 0, index);
  }

  static Form read(Node name) {
    List<Node> parts = name.items(3);
    Kind kind = parts.get(0).choice(Kind.class);
    return new Form(
        kind,
        kind == Kind.COUNT || kind == Kind.CUT
            ? parts.get(1).integer(0, 0)
            : readTilt(parts.get(1)),
        parts.get(2).integer(0, kind == Kind.MEAN || kind == Kind.SCALE ? 0 : Integer.MAX_VALUE));
  }

  static int readTilt(Node tilt) {
    return tilt.integer(-FURTHEST, FURTHEST);
  }

  public Node write() {
    return Node.array(List.of(Node.of(Words.label(kind)), Node.of(tilt), Node.of(index)));
  }

  // A record's own two methods take long to link, and these are called from the start.
  @Override
  public boolean equals(Object other) {
    return other instanceof Form that
        && kind == that.kind
        && tilt == that.tilt
        && index == that.index;
  }

  @Override
  public int hashCode() {
    return (tilt * 8191 + index) * 16 + kind.name().hashCode();
  }
}
