/** Linear programming over bounded columns. */
@NullMarked
package org.covercut.lp;

import org.jspecify.annotations.NullMarked;
