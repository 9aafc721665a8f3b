/** The tree shape of proofs: an integer program built from the instance, and its checker. */
@Internal
@NullMarked
package org.matchproof.proof.tree;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
