/** Readers and writers. */
@NullMarked
package org.covercut.io;

import org.jspecify.annotations.NullMarked;
