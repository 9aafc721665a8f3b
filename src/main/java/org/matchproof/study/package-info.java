/**
 * The library's front door: solve, certify and verify an instance of any problem. Start at {@link
 * org.matchproof.study.Study}.
 */
@NullMarked
package org.matchproof.study;

import org.jspecify.annotations.NullMarked;
