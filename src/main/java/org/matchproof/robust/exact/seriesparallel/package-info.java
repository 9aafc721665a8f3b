/** The sweep of labels over a graph without a K4 minor. */
@Internal
@NullMarked
package org.matchproof.robust.exact.seriesparallel;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
