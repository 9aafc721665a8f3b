/** What verify trusts for robust perfect matching, as docs/proofs/robust.md defines it. */
@Internal
@NullMarked
package org.matchproof.robust.check;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
