/** The layouts of a table of distances, each read as a stream of pairs of a site and a customer. */
@NullMarked
package org.covercut.io.internal.input.pairs;

import org.jspecify.annotations.NullMarked;
