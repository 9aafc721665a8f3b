/** What {@code verify} trusts about a T-join's bounds: certificates, and the steps of proofs. */
@Internal
@NullMarked
package org.matchproof.tjoin.check;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
