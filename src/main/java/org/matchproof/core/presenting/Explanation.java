package org.matchproof.core.presenting;

import java.util.List;
import org.matchproof.core.Node;
import org.matchproof.core.Table;

/**
 * What a result tells about its solution beyond the value.
 *
 * @param details an object whose keys join the result's {@code solution}, in exact numbers
 * @param tables the same for people
 */
public record Explanation(Node details, List<Table> tables) {}
