/** Seeded families of instances, and the candidates that a hunt varies. */
@Internal
@NullMarked
package org.matchproof.core.generating;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
