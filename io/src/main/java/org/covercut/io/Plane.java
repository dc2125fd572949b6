package org.covercut.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;

/** Euclidean distances between sites and customers. */
final class Plane implements Distances {
    private final List<Point> sites;
    private final List<Point> customers;

    Plane(List<Point> sites, List<Point> customers) {
        this.sites = sites;
        this.customers = customers;
    }

    @Override
    public IntFunction<int[]> sitesWithin(BigDecimal radius) {
        SiteGrid grid = new SiteGrid(sites, radius, true);
        return customer -> grid.sitesAround(customers.get(customer));
    }

    @Override
    public IntFunction<int[]> sitesCloserThan(BigDecimal separation) {
        SiteGrid grid = new SiteGrid(sites, separation, false);
        return site -> grid.sitesAround(sites.get(site));
    }
}
