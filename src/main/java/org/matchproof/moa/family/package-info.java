/** Seeded markets. */
@Internal
@NullMarked
package org.matchproof.moa.family;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
