/** Finds the header, the names and the numbers of a table, from text or from a workbook. */
@Internal
@NullMarked
package org.matchproof.io.table;

import org.jspecify.annotations.NullMarked;
import org.matchproof.core.Internal;
