/** Reads the graph formats, and tables of edges, into one form that every problem takes. */
@Internal
@NullMarked
package org.matchproof.io.graph;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
