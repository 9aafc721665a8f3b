/** Reads files into documents that know their places, and writes files whole or not at all. */
@Internal
@NullMarked
package org.matchproof.io;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
