/** The method {@code subsets}: a sweep over the sets of players, pruned by a table. */
@Internal
@NullMarked
package org.matchproof.teamorder.exact.subsets;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
