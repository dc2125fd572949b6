/** Who covers whom: distances between points, along a graph, or from a table. Nothing here reads a file. */
@NullMarked
package org.covercut.io.internal.distance;

import org.jspecify.annotations.NullMarked;
