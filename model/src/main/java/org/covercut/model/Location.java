package org.covercut.model;

import java.util.Objects;
import org.covercut.model.internal.geometry.Globe;
import org.covercut.model.internal.geometry.Plane;
import org.covercut.model.internal.geometry.Point;
import org.covercut.model.internal.geometry.Surface;
import org.jspecify.annotations.Nullable;

/**
 * A place in the plane or on the earth. Each coordinate counts as the shortest decimal that reads back as it.
 * Immutable.
 */
public final class Location {
    private static final Surface PLANE = new Plane();
    private static final Surface EARTH = new Globe(Globe.EARTH_RADIUS);

    private final Surface surface;
    private final Point point;

    private Location(Surface surface, double x, double y) {
        this.surface = surface;
        point = surface.point(Problem.decimal(x, "a coordinate"), Problem.decimal(y, "a coordinate"));
    }

    /** A place in the plane, where distance is Euclidean and in the unit of the coordinates. */
    public static Location xy(double x, double y) {
        return new Location(PLANE, x, y);
    }

    /**
     * A place on the earth, in degrees. Distance is in metres, along a great circle of radius 6,371 km.
     *
     * @throws IllegalArgumentException if an angle is out of range
     */
    public static Location latLon(double latitude, double longitude) {
        return new Location(EARTH, longitude, latitude);
    }

    /** Two are equal if both lie in the plane or both on the earth, and they have the same coordinates. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Location location
                && surface.equals(location.surface)
                && point.x().equals(location.point.x())
                && point.y().equals(location.point.y());
    }

    @Override
    public int hashCode() {
        return Objects.hash(point.x(), point.y());
    }

    @Override
    public String toString() {
        return surface instanceof Globe
                ? "latLon(" + point.y() + ", " + point.x() + ")"
                : "xy(" + point.x() + ", " + point.y() + ")";
    }

    Surface surface() {
        return surface;
    }

    Point point() {
        return point;
    }
}
