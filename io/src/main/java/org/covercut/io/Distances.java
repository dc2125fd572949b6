package org.covercut.io;

import java.math.BigDecimal;
import java.util.function.IntFunction;

/**
 * How far sites are from customers and from each other. Each input form has its own, and all of them decide ties
 * exactly. The functions returned give site numbers in any order, and are for one thread.
 */
interface Distances {
    /** For a customer, the sites at a distance of {@code radius} or less. */
    IntFunction<int[]> sitesWithin(BigDecimal radius);

    /** For a site, the sites at less than {@code separation}, which is positive; the site itself is among them. */
    IntFunction<int[]> sitesCloserThan(BigDecimal separation);
}
