/** Seeded families of robust instances. */
@Internal
@NullMarked
package org.matchproof.robust.family;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
