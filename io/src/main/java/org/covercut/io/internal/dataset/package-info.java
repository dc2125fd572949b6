/** What the input says of sites, customers and distances, whatever files it came from. */
@NullMarked
package org.covercut.io.internal.dataset;

import org.jspecify.annotations.NullMarked;
