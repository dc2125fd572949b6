/** Tables with a row for each place: sites, existing facilities or customers. */
@NullMarked
package org.covercut.io.internal.input.places;

import org.jspecify.annotations.NullMarked;
