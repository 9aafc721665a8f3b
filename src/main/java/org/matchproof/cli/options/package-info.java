/** The groups of flags that several commands take. */
@Internal
@NullMarked
package org.matchproof.cli.options;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
