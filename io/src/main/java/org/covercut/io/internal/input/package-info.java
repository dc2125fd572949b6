/** The entry to reading: picks the reader for the files of a request. */
@NullMarked
package org.covercut.io.internal.input;

import org.jspecify.annotations.NullMarked;
