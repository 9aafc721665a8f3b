/** The method {@code enumerate}: tables over all subsets of the vertices. */
@Internal
@NullMarked
package org.matchproof.fair.exact.enumerate;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
