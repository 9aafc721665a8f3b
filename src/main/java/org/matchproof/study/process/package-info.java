/** Runs the user's programs, and ends whatever they start. */
@Internal
@NullMarked
package org.matchproof.study.process;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
