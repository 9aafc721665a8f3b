/** The steps of a run beside the search: keeping time, listing optima and writing the proof. */
@Internal
@NullMarked
package org.matchproof.study.run;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
