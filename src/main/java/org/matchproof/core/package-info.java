/**
 * What all problems share: exact numbers, documents, the {@link org.matchproof.core.Problem}
 * interface, limits, and results.
 */
@NullMarked
package org.matchproof.core;

import org.jspecify.annotations.NullMarked;
