/** Checks each claim of a saved result, and its proof, from the instance and the definition. */
@Internal
@NullMarked
package org.matchproof.study.verify;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
