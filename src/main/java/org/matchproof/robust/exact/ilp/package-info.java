/** The method {@code ilp}: the integer program, for a solver or for export. */
@Internal
@NullMarked
package org.matchproof.robust.exact.ilp;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
