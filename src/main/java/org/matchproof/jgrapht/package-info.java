/** Instances from JGraphT graphs, and solutions in terms of their vertices and edges. */
@NullMarked
package org.matchproof.jgrapht;

import org.jspecify.annotations.NullMarked;
