/** What {@code verify} trusts about markets: certificates, and the integer program behind trees. */
@Internal
@NullMarked
package org.matchproof.moa.check;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
