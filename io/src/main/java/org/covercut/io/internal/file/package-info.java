/** Files as bytes and as text, however they were packed or encoded, and the limits that guard the memory. */
@NullMarked
package org.covercut.io.internal.file;

import org.jspecify.annotations.NullMarked;
