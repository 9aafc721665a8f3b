/**
 * Proof files, as docs/proofs.md defines them: writing them, and checking them from the instance.
 */
@Internal
@NullMarked
package org.matchproof.proof;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
