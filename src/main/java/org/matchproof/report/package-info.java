/** Results as people read them. */
@Internal
@NullMarked
package org.matchproof.report;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
