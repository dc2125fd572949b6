/** A model and a hint in, plans out. */
@NullMarked
package org.covercut.heuristics;

import org.jspecify.annotations.NullMarked;
