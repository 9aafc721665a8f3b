package org.matchproof.core.solving;

import java.util.Optional;
import java.util.function.Function;

/**
 * An integer program, ready to be written for another solver.
 *
 * @param caveat present if generation was cut short, so that the program is only a relaxation
 * @param warning present if its numbers may mislead a solver that works in doubles
 */
public record Program(
    Function<ProgramFormat, String> text, Optional<String> caveat, Optional<String> warning) {}
