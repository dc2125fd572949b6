/** A table whatever its format: its header, its rows, its numbers, and what its columns look like. */
@NullMarked
package org.covercut.io.internal.table;

import org.jspecify.annotations.NullMarked;
