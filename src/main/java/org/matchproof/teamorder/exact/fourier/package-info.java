/** The method {@code fourier}: a tree of regions, bounded by tangents to the Fourier transform. */
@Internal
@NullMarked
package org.matchproof.teamorder.exact.fourier;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
