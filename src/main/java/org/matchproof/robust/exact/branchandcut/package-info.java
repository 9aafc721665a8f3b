/** The linear programs of regret and of discrete scenarios, for the one branch and bound. */
@Internal
@NullMarked
package org.matchproof.robust.exact.branchandcut;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
