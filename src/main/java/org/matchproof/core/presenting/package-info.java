/** What a problem tells people about a solution. */
@Internal
@NullMarked
package org.matchproof.core.presenting;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
