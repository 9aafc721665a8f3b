/** The dual simplex method for a market's linear program, which is a flow with a few side rows. */
@Internal
@NullMarked
package org.matchproof.moa.exact.network;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
