/** Graphs on primitive arrays, and exact matchings, paths, cuts and decompositions in them. */
@NullMarked
package org.matchproof.graph;

import org.jspecify.annotations.NullMarked;
