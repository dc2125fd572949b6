/** Answers as plain text and as JSON. */
@NullMarked
package org.covercut.io.internal.print;

import org.jspecify.annotations.NullMarked;
