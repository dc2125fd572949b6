package org.covercut.io.internal.distance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.geo.AreaIndex;
import org.covercut.io.internal.units.Length;
import org.covercut.model.internal.SortedSets;
import org.covercut.model.internal.geometry.Globe;
import org.covercut.model.internal.geometry.Point;

/** Each site covers the customers inside its own area, such as an isochrone. Every site must have one. */
public final class ServiceAreas implements Distances {
    private static final int TURN = 360;

    private final Ground ground;
    private final List<Site> sites;
    private final AreaIndex index;

    public ServiceAreas(Ground ground, List<Site> sites) {
        this.ground = ground;
        this.sites = sites;
        index = new AreaIndex(
                sites.stream().map(site -> Objects.requireNonNull(site.area())).toList());
    }

    @Override
    public int[] covering(Customer customer) {
        Point point = Objects.requireNonNull(customer.point());
        IntArrayList found = new IntArrayList();
        // An area across the date line may have longitudes past 180.
        int turn = ground.surface() instanceof Globe ? TURN : 0;
        for (int shift = -turn; shift <= turn; shift += TURN) {
            index.around(point.x().doubleValue() + shift, point.y().doubleValue(), found::add);
        }
        return SortedSets.of(found.toIntArray());
    }

    /** Of those that cover it, the one whose area's middle is nearest. */
    @Override
    public Function<Customer, Optional<Nearest>> nearestAmong(int[] among) {
        return customer -> Arrays.stream(covering(customer))
                .filter(site -> Arrays.binarySearch(among, site) >= 0)
                .boxed()
                .min(Comparator.comparingDouble(site -> ground.surface()
                        .distance(
                                Objects.requireNonNull(customer.point()),
                                Objects.requireNonNull(sites.get(site).point()))))
                .map(site -> new Nearest(site, Double.NaN));
    }

    @Override
    public IntFunction<int[]> sitesCloserThan(Length separation) {
        return new PointDistances(ground, sites).sitesCloserThan(separation);
    }

    @Override
    public String unit() {
        return "";
    }

    @Override
    public String describe() {
        return "Each site covers the customers inside its own area.";
    }

    @Override
    public boolean needsRadius() {
        return false;
    }
}
