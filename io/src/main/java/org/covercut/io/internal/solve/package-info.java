/** A stated question, its answers, and the facts of a plan. */
@NullMarked
package org.covercut.io.internal.solve;

import org.jspecify.annotations.NullMarked;
