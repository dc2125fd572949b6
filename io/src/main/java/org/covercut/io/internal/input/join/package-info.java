/** Joins several tables into one dataset, by position or by id. */
@NullMarked
package org.covercut.io.internal.input.join;

import org.jspecify.annotations.NullMarked;
