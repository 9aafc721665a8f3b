/** The exact methods and the bounds for the team order problem. */
@Internal
@NullMarked
package org.matchproof.teamorder.exact;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
