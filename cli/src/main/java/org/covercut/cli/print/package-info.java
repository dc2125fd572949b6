/** Progress and the search tree as text, and the console that they and the answer go to. */
@NullMarked
package org.covercut.cli.print;

import org.jspecify.annotations.NullMarked;
