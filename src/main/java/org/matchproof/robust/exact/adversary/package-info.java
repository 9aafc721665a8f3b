/** The searches for a solution's worst case, where a budget of deviations makes that hard. */
@Internal
@NullMarked
package org.matchproof.robust.exact.adversary;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
