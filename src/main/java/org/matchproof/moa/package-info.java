/** Multi-organization assignment: a heaviest matching that no organization would rather leave. */
@NullMarked
package org.matchproof.moa;

import org.jspecify.annotations.NullMarked;
