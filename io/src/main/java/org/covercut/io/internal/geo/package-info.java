/** Coordinate systems and shapes. Their libraries are loaded only when an input needs them. */
@NullMarked
package org.covercut.io.internal.geo;

import org.jspecify.annotations.NullMarked;
