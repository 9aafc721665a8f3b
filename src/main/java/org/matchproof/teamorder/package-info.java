/** The team order problem: line up a team so that it most likely wins enough of its matches. */
@NullMarked
package org.matchproof.teamorder;

import org.jspecify.annotations.NullMarked;
