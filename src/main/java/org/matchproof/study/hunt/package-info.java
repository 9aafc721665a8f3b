/** Searching for the instance on which an algorithm or a bound does worst. */
@NullMarked
package org.matchproof.study.hunt;

import org.jspecify.annotations.NullMarked;
