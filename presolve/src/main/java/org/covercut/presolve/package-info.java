/** Reductions, and the way back from them. */
@NullMarked
package org.covercut.presolve;

import org.jspecify.annotations.NullMarked;
