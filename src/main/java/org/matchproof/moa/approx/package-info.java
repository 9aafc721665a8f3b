/** The approximations and bounds for multi-organization assignment. */
@Internal
@NullMarked
package org.matchproof.moa.approx;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
