package org.matchproof.proof;

import java.util.Map;
import java.util.Optional;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;

/**
 * What a proof has established beside its header's bound.
 *
 * @param prepared the instance with the facts that were proven
 * @param values the solutions whose values were proven, as {@code writeSolution} spells them
 * @param lines the length of the proof
 */
public record Proven<I>(I prepared, Optional<Node> facts, Map<Node, Interval> values, long lines) {}
