/** What checks a saved result, with no search. */
@Internal
@NullMarked
package org.matchproof.core.checking;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
