package org.covercut.io.internal.input.pairs;

import java.util.stream.Stream;
import org.covercut.io.internal.input.columns.IdSet;
import org.covercut.io.internal.input.columns.ListedIds;

/** The ids of the other files, as evidence for which ids of a table are the sites' and which the customers'. */
public record KnownIds(ListedIds sites, ListedIds existing, ListedIds customers) {
    /** Two readings fit as well if their evidence differs by less than this. */
    static final double MARGIN = 0.15;

    boolean isEmpty() {
        return !sites.isPresent() && !existing.isPresent() && !customers.isPresent();
    }

    /** How well a reading fits: by the shares of ids that join, either way, and above all if none is left over. */
    double evidence(IdSet siteIds, IdSet customerIds) {
        double ofSites = Math.min(1, sites.shareOf(siteIds) + existing.shareOf(siteIds));
        double ofCustomers = customers.shareOf(customerIds);
        boolean joinsAll = (!sites.isPresent() || ofSites == 1) && (!customers.isPresent() || ofCustomers == 1);
        return (joinsAll ? 1 : 0)
                + (sites.isPresent() ? ofSites : 0)
                + ofCustomers
                + sites.shareIn(siteIds)
                + existing.shareIn(siteIds)
                + customers.shareIn(customerIds);
    }

    /** The greatest share of these ids that one of the files has. */
    double shareOf(IdSet ids) {
        return Math.max(Math.max(sites.shareOf(ids), existing.shareOf(ids)), customers.shareOf(ids));
    }

    boolean has(String id) {
        return !isEmpty() && shareOf(IdSet.of(Stream.of(id))) > 0;
    }
}
