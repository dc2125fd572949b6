/** What the report's map draws, flattened and thinned to a size that a page can hold. */
@NullMarked
package org.covercut.io.internal.report.map;

import org.jspecify.annotations.NullMarked;
