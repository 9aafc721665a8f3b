/** Loads the solvers' native code, and holds it to the limits of time and memory. */
@Internal
@NullMarked
package org.matchproof.mip.natives;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
