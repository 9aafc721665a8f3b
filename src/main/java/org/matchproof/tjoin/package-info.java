/**
 * The weighted max-min T-join: choose vertices whose cheapest pairing costs as much as possible.
 */
@NullMarked
package org.matchproof.tjoin;

import org.jspecify.annotations.NullMarked;
