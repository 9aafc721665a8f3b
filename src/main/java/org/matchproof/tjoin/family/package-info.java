/** Seeded T-join instances. */
@Internal
@NullMarked
package org.matchproof.tjoin.family;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
