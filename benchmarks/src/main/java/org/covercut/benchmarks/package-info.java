/** Covercut beside other solvers, and its kernels under JMH. Nothing here is shipped. */
@NullMarked
package org.covercut.benchmarks;

import org.jspecify.annotations.NullMarked;
