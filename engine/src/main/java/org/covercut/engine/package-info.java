/** The branch-and-cut solver. */
@NullMarked
package org.covercut.engine;

import org.jspecify.annotations.NullMarked;
