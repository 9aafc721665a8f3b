/** The exact methods for multi-organization assignment. */
@Internal
@NullMarked
package org.matchproof.moa.exact;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
