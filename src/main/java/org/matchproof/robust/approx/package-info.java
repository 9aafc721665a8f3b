/** The approximations and bounds for robust perfect matching. */
@Internal
@NullMarked
package org.matchproof.robust.approx;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
