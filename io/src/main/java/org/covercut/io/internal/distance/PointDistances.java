package org.covercut.io.internal.distance;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.units.DistanceUnit;
import org.covercut.io.internal.units.Length;
import org.covercut.model.internal.geometry.Globe;
import org.covercut.model.internal.geometry.Point;
import org.covercut.model.internal.geometry.SiteIndex;
import org.covercut.model.internal.geometry.Surface;
import org.jspecify.annotations.Nullable;

/** Straight-line or great-circle distances, looked up in a spatial index. Every site and customer must have a point. */
public final class PointDistances implements Distances.Measured {
    private final Ground ground;
    private final Surface surface;
    private final List<Point> points;
    private final SiteIndex index;

    public PointDistances(Ground ground, List<Site> sites) {
        this(
                ground,
                sites.stream().map(PointDistances::point).toList(),
                site -> sites.get(site).radius());
    }

    private PointDistances(Ground ground, List<Point> points, IntFunction<@Nullable BigDecimal> radii) {
        this.ground = ground;
        this.points = points;
        surface = ground.surface();
        index = new SiteIndex(surface, points, radii);
    }

    @Override
    public DistanceUnit distanceUnit() {
        return ground.unit();
    }

    @Override
    public Measured withRadius(BigDecimal radius) {
        return new PointDistances(ground, points, site -> radius);
    }

    @Override
    public double radiusReaching(Customer customer, int[] covering, double known) {
        return index.radiusReaching(Objects.requireNonNull(customer.point()), covering, known);
    }

    @Override
    public ToDoubleFunction<Customer> radiiReachingAll() {
        ToDoubleFunction<Point> radii = index.radiiReachingAll();
        return customer -> radii.applyAsDouble(Objects.requireNonNull(customer.point()));
    }

    @Override
    public double justUnder(double distance) {
        return surface.justUnder(distance);
    }

    @Override
    public int[] covering(Customer customer) {
        return index.covering(Objects.requireNonNull(customer.point()), customer.radius());
    }

    @Override
    public Function<Customer, Optional<Nearest>> nearestAmong(int[] sites) {
        SiteIndex among = new SiteIndex(
                surface, Arrays.stream(sites).mapToObj(points::get).toList());
        return customer -> {
            Point point = Objects.requireNonNull(customer.point());
            int place = among.nearest(point);
            return place < 0
                    ? Optional.empty()
                    : Optional.of(new Nearest(sites[place], surface.distance(point, points.get(sites[place]))));
        };
    }

    @Override
    public IntFunction<int[]> sitesCloserThan(Length separation) {
        BigDecimal limit = ground.unit().convert("--min-separation", separation);
        SiteIndex all = new SiteIndex(surface, points);
        return site -> all.closerThan(points.get(site), limit);
    }

    @Override
    public boolean isStraight() {
        return true;
    }

    @Override
    public String unit() {
        return ground.unit().symbol();
    }

    @Override
    public String describe() {
        return surface instanceof Globe
                ? "Distances are great circles, in metres."
                : "Distances are straight lines"
                        + ground.system().map(system -> " in " + system).orElse("") + ", in "
                        + (unit().isEmpty() ? "the unit of x and y" : unit()) + ".";
    }

    private static Point point(Site site) {
        return Objects.requireNonNull(site.point());
    }
}
