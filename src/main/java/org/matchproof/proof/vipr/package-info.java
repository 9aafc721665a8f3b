/** Trees of plain integer programs in the format VIPR 1.0, for checkers other than ours. */
@Internal
@NullMarked
package org.matchproof.proof.vipr;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
