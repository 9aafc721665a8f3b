/** How names, numbers and documents are spelt. */
@Internal
@NullMarked
package org.matchproof.core.text;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
