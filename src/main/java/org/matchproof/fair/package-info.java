/** Fair allocation of a graph's vertices among agents with matching utilities. */
@NullMarked
package org.matchproof.fair;

import org.jspecify.annotations.NullMarked;
