package org.matchproof.study;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a run is given or asked for beyond its settings.
 *
 * @param proof where to write the proof
 * @param optima how many optimal solutions to list at most
 */
record Extras(Optional<Precedent> precedent, Optional<Path> proof, OptionalInt optima) {}
