package org.matchproof.core.solving;

import java.util.Optional;
import java.util.function.Function;

/**
 * An integer program, ready to be written for another solver.
 *
 * @param caveat present if generation was cut short, so that the program is only a relaxation
 */
public record Program(Function<Format, String> text, Optional<String> caveat) {
  /** The file formats. */
  public enum Format {
    LP,
    MPS
  }
}
