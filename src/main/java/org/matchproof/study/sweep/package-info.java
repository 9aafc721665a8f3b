/** Certifying many instances into one folder, resumably. */
@NullMarked
package org.matchproof.study.sweep;

import org.jspecify.annotations.NullMarked;
