/** One offline page with tables and SVG figures. */
@NullMarked
package org.matchproof.report.html;

import org.jspecify.annotations.NullMarked;
