/** The meaning of columns: opens a request's tables, and picks their ids, coordinates and radii by flag or by name. */
@NullMarked
package org.covercut.io.internal.input.columns;

import org.jspecify.annotations.NullMarked;
