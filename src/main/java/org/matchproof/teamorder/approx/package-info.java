/**
 * The approximations, and the floating-point tools that all searches share, for the team order
 * problem.
 */
@Internal
@NullMarked
package org.matchproof.teamorder.approx;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
