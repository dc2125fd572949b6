/** The files that describe a plan. */
@NullMarked
package org.covercut.io.internal.output;

import org.jspecify.annotations.NullMarked;
