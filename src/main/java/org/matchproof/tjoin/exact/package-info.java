/** The exact methods for the max-min T-join. */
@Internal
@NullMarked
package org.matchproof.tjoin.exact;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
