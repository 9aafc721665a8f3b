/** Statistics over many results, as text, CSV and LaTeX. */
@NullMarked
package org.matchproof.report.summary;

import org.jspecify.annotations.NullMarked;
