/** The method {@code frontier}: a dynamic program along a narrow order of the vertices. */
@Internal
@NullMarked
package org.matchproof.tjoin.exact.frontier;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
