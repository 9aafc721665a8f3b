/** The method {@code branch-and-cut}, and the side questions that it answers. */
@Internal
@NullMarked
package org.matchproof.moa.exact.branchandcut;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
