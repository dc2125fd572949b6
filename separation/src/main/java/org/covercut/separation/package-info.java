/** A fractional point in, violated rows out. */
@NullMarked
package org.covercut.separation;

import org.jspecify.annotations.NullMarked;
