/** From a dataset to the solver's problem, in one pass that merges the customers that every plan treats alike. */
@NullMarked
package org.covercut.io.internal.aggregation;

import org.jspecify.annotations.NullMarked;
