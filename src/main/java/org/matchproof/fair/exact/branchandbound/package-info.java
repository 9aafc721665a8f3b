/** The method {@code branch-and-bound}: trees over edges or bundles with owners. */
@Internal
@NullMarked
package org.matchproof.fair.exact.branchandbound;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
