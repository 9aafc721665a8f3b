/** Turns bytes into lines, cells and exact numbers, within the limits that every format shares. */
@Internal
@NullMarked
package org.matchproof.io.text;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
