/** The commands. They parse, call the library and print. */
@Internal
@NullMarked
package org.matchproof.cli;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
