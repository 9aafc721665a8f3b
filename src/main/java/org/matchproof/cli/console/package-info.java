/** What every command shares: where it prints, and how it ends. */
@Internal
@NullMarked
package org.matchproof.cli.console;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
