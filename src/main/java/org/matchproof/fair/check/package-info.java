/** What {@code verify} trusts: the certificates, the shares, and the programs of proofs. */
@Internal
@NullMarked
package org.matchproof.fair.check;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
