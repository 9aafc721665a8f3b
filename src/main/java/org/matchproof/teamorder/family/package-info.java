/** Seeded families of team order instances. */
@Internal
@NullMarked
package org.matchproof.teamorder.family;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
