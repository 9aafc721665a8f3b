/** Robust perfect matching: three criteria under three kinds of uncertain costs. */
@NullMarked
package org.matchproof.robust;

import org.jspecify.annotations.NullMarked;
