/** The seeded families of instances. */
@Internal
@NullMarked
package org.matchproof.fair.family;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
