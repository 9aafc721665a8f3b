/**
 * Linear programs for search trees, where a call into a solver would cost more than a node. The
 * simplex method works in doubles and is never believed: every bound is recomputed from its
 * multipliers, with a margin for rounding.
 */
@Internal
@NullMarked
package org.matchproof.search.simplex;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
