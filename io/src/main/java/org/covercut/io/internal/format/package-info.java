/** Tells a file's format by its content and opens it as a table; delimited text; formats that are not read. */
@NullMarked
package org.covercut.io.internal.format;

import org.jspecify.annotations.NullMarked;
