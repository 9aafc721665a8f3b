/** The search over the stage of each vertex. */
@Internal
@NullMarked
package org.matchproof.robust.exact.stagesearch;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
