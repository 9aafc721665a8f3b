/** The approximations and bounds for fair allocation. */
@Internal
@NullMarked
package org.matchproof.fair.approx;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
