/** The exact methods for fair allocation. */
@Internal
@NullMarked
package org.matchproof.fair.exact;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
