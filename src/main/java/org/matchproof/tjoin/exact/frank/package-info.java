/** The method {@code frank}: the polynomial algorithm for blocks whose weights are equal. */
@Internal
@NullMarked
package org.matchproof.tjoin.exact.frank;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
