package org.matchproof.core.solving;

/** The file formats in which a {@link Program} is written. */
public enum ProgramFormat {
  LP,
  MPS
}
