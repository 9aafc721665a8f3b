/** Methods, algorithms and bounds, and the search to which they report. */
@Internal
@NullMarked
package org.matchproof.core.solving;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
