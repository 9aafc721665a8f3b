/** What {@code verify} trusts for the team order problem: certificates and the steps of proofs. */
@Internal
@NullMarked
package org.matchproof.teamorder.check;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
