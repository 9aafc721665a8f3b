/**
 * One small model API over the integer programming solvers. Models hold exact numbers, and what
 * comes back is a candidate to check and a bound that already allows for the solver's faults.
 */
@Internal
@NullMarked
package org.matchproof.mip;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
