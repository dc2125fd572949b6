package org.covercut.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * How a plan serves one customer. Existing facilities count as open.
 *
 * @param customer its id
 * @param name empty if it has none
 * @param weight as the files give it
 * @param coveringSites the ids of the open sites that cover it
 * @param nearestSite the id of the nearest open site, whether it covers or not; empty if the distance to none is known
 * @param distance to that site, in the unit of the input, and in metres between latitudes and longitudes
 */
public record Assignment(
        String customer,
        String name,
        BigDecimal weight,
        List<String> coveringSites,
        Optional<String> nearestSite,
        Optional<BigDecimal> distance) {
    /** Whether any open site covers it. */
    public boolean isCovered() {
        return !coveringSites.isEmpty();
    }
}
