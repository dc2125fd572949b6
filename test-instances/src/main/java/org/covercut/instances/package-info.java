/** Generators, worked examples and the brute-force oracle. */
@NullMarked
package org.covercut.instances;

import org.jspecify.annotations.NullMarked;
