/**
 * Linear programs as the relaxation of a branch and bound: their rows in doubles, and their bounds.
 */
@Internal
@NullMarked
package org.matchproof.search.linear;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
