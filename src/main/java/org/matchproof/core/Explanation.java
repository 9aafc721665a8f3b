package org.matchproof.core;

import java.util.List;

/**
 * What a result tells about its solution beyond the value.
 *
 * @param details an object whose keys join the result's {@code solution}, in exact numbers
 * @param tables the same for people
 */
@Internal
public record Explanation(Node details, List<Table> tables) {}
