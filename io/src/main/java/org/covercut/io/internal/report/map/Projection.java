package org.covercut.io.internal.report.map;

import java.util.List;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.model.internal.geometry.Globe;
import org.covercut.model.internal.geometry.Plane;
import org.covercut.model.internal.geometry.Point;

/**
 * Flattens places for the map, about the middle of the sites. The earth gets the Mercator projection of web maps, with
 * its seam on the far side. Near a pole, where that fails, it gets the azimuthal equidistant one. A plane stays as it
 * is.
 */
final class Projection {
    private static final double WEB_RADIUS = 6_378_137;
    private static final double MERCATOR_LATITUDE = 80;
    private static final double LAST_LATITUDE = 85.05;

    private final Ground ground;
    private final boolean isMercator;
    private final double middleLongitude;
    private final double middleLatitude;

    Projection(Ground ground, List<Point> sites) {
        this.ground = ground;
        double[] sum = new double[3];
        boolean isPolar = false;
        for (Point site : ground.isOnEarth() ? sites : List.<Point>of()) {
            double[] degrees = place(site);
            if (!Double.isNaN(degrees[0])) {
                double fromAxis = Math.cos(Math.toRadians(degrees[1]));
                sum[0] += fromAxis * Math.cos(Math.toRadians(degrees[0]));
                sum[1] += fromAxis * Math.sin(Math.toRadians(degrees[0]));
                sum[2] += Math.sin(Math.toRadians(degrees[1]));
                isPolar |= Math.abs(degrees[1]) > MERCATOR_LATITUDE;
            }
        }
        isMercator = ground.isOnEarth() && !isPolar;
        middleLongitude = Math.atan2(sum[1], sum[0]);
        middleLatitude = Math.atan2(sum[2], Math.hypot(sum[0], sum[1]));
    }

    boolean isMercator() {
        return isMercator;
    }

    /** The symbol of the unit of the map's coordinates. */
    String unit() {
        return ground.isOnEarth() ? "m" : ground.unit().symbol();
    }

    /** As x and y; NaN if the point is no place in its system. */
    double[] of(Point point) {
        return of(place(point));
    }

    /** From degrees if the ground is on the earth, and else from its plane. */
    double[] of(double[] place) {
        if (!ground.isOnEarth()) {
            return place;
        }
        double east = Math.IEEEremainder(Math.toRadians(place[0]) - middleLongitude, 2 * Math.PI);
        if (isMercator) {
            double north = Math.toRadians(Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, place[1])));
            return new double[] {
                WEB_RADIUS * (middleLongitude + east), WEB_RADIUS * Math.log(Math.tan(Math.PI / 4 + north / 2))
            };
        }
        double north = Math.toRadians(place[1]);
        double x = Math.cos(north) * Math.sin(east);
        double y = Math.cos(middleLatitude) * Math.sin(north)
                - Math.sin(middleLatitude) * Math.cos(north) * Math.cos(east);
        double up = Math.sin(middleLatitude) * Math.sin(north)
                + Math.cos(middleLatitude) * Math.cos(north) * Math.cos(east);
        double sine = Math.hypot(x, y);
        double stretch = sine == 0 ? 0 : Globe.EARTH_RADIUS * Math.atan2(sine, up) / sine;
        return new double[] {stretch * x, stretch * y};
    }

    /** How long the ground's unit of distance is on the map, near this point. */
    double stretchAt(Point point) {
        if (ground.surface() instanceof Globe globe) {
            return (isMercator ? WEB_RADIUS / Math.cos(Math.toRadians(place(point)[1])) : Globe.EARTH_RADIUS)
                    / globe.radius();
        }
        double[] here = of(point);
        double[] next = of(place(point.u() + 1, point.v()));
        return ground.isOnEarth() ? Math.hypot(next[0] - here[0], next[1] - here[1]) : 1;
    }

    private double[] place(Point point) {
        return ground.surface() instanceof Globe
                ? new double[] {Plane.approximate(point.x()), Plane.approximate(point.y())}
                : place(point.u(), point.v());
    }

    private double[] place(double x, double y) {
        return ground.isOnEarth() ? ground.system().orElseThrow().toDegrees(x, y) : new double[] {x, y};
    }
}
