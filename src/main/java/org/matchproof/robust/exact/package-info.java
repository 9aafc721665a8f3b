/** The exact methods for robust perfect matching. */
@Internal
@NullMarked
package org.matchproof.robust.exact;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
