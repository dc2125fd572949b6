/** The commands and the standalone jar. */
@NullMarked
package org.covercut.cli;

import org.jspecify.annotations.NullMarked;
