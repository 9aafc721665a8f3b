/** The one branch and bound. It searches an integer program, and writes the tree as a proof. */
@Internal
@NullMarked
package org.matchproof.search;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
