/** Lengths as users write them, and their conversion to the unit of an input. */
@NullMarked
package org.covercut.io.internal.units;

import org.jspecify.annotations.NullMarked;
