package org.covercut.io.internal.dataset;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.covercut.io.InputException;
import org.covercut.io.internal.geo.CoordinateSystem;
import org.covercut.io.internal.units.DistanceUnit;
import org.covercut.model.internal.geometry.Globe;
import org.covercut.model.internal.geometry.Plane;
import org.covercut.model.internal.geometry.Point;
import org.covercut.model.internal.geometry.Surface;

/**
 * Where an input's points lie, and how lengths are counted there. Points on the globe are in WGS 84.
 *
 * @param system of points in a plane, if the input says
 */
public record Ground(Surface surface, DistanceUnit unit, Optional<CoordinateSystem> system) {
    /** A plane of which nothing is known. */
    public static final Ground FLAT = new Ground(new Plane(), DistanceUnit.UNSPECIFIED, Optional.empty());

    private static final BigDecimal HALF_TURN = BigDecimal.valueOf(180);
    /** About a millimetre. */
    private static final int DEGREE_DECIMALS = 8;

    public static Ground globe(double radius) {
        return new Ground(new Globe(radius), DistanceUnit.GLOBE, Optional.empty());
    }

    /** Whether its points have places on the earth. */
    public boolean isOnEarth() {
        return surface instanceof Globe
                || system.filter(CoordinateSystem::isKnown).isPresent();
    }

    /** Longitude from −180 to 180 and latitude, if it is on the earth; else x and y. */
    public List<BigDecimal> toDegrees(Point point) {
        if (surface instanceof Globe) {
            return List.of(
                    point.x().compareTo(HALF_TURN) > 0 ? point.x().subtract(HALF_TURN.add(HALF_TURN)) : point.x(),
                    point.y());
        } else if (!isOnEarth()) {
            return List.of(point.x(), point.y());
        }
        double[] degrees = system.orElseThrow().toDegrees(point.u(), point.v());
        if (Double.isNaN(degrees[0])) {
            throw new InputException(
                    "the point " + point.x() + ", " + point.y() + " is no place in " + system.orElseThrow());
        }
        return List.of(rounded(degrees[0]), rounded(degrees[1]));
    }

    /** A computed angle, without its noise. */
    public static BigDecimal rounded(double degrees) {
        return BigDecimal.valueOf(Math.round(degrees * Math.pow(10, DEGREE_DECIMALS)), DEGREE_DECIMALS);
    }
}
