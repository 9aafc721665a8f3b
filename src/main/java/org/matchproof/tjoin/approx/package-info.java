/** Approximations and upper bounds for the max-min T-join. */
@Internal
@NullMarked
package org.matchproof.tjoin.approx;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
