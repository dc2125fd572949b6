package org.covercut.io.internal.geo;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.parser.Proj4Keyword;
import org.locationtech.proj4j.proj.KrovakProjection;
import org.locationtech.proj4j.proj.NewZealandMapGridProjection;
import org.locationtech.proj4j.proj.Projection;

/** From one system to WGS 84, by Proj4J. Datums are shifted by Helmert parameters, which is good to a few metres. */
final class Transformation {
    private static final double EQUATOR_RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;
    private static final double STEP_METRES = 100;
    private static final int DIRECTIONS = 4;

    /**
     * What the library puts kilometres away from where PROJ does: polyconics, Borneo's and Malaya's old grids,
     * Austria's old cadastre.
     */
    private static final Pattern MISPLACED =
            Pattern.compile("\\+proj=(poly |omerc .*(\\+lonc=115[ .]|\\+to_meter=20\\.)|cass .*\\+pm=)");

    private static final Pattern MERCATOR_PARALLEL = Pattern.compile("(?s).*\\+proj=merc .*\\+lat_ts=(\\S+).*");

    private final CoordinateReferenceSystem system;
    private final CoordinateTransform transform;
    private final double metresPerUnit;

    private Transformation(String definition) {
        CRSFactory factory = new CRSFactory();
        String[] parameters = Arrays.stream(respell(definition).strip().split("\\s+", -1))
                .filter(parameter ->
                        parameter.startsWith("+") && Proj4Keyword.isSupported(parameter.replaceAll("^\\+|=.*", "")))
                .toArray(String[]::new);
        system = factory.createFromParameters("input", parameters);
        transform = new CoordinateTransformFactory()
                .createTransform(system, factory.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"));
        metresPerUnit = 1 / system.getProjection().getFromMetres();
    }

    /** From a PROJ string; empty if the library cannot invert it. */
    static Optional<Transformation> of(String definition) {
        try {
            return Optional.of(definition)
                    .filter(any -> !MISPLACED.matcher(definition).find())
                    .map(Transformation::new)
                    .filter(Transformation::hasInverse);
        } catch (RuntimeException unsupported) {
            // The library reports a bad definition with exceptions of every kind.
            return Optional.empty();
        }
    }

    /** The library ignores a Mercator's parallel of true scale, and takes a unit that it does not know for metres. */
    private static String respell(String definition) {
        Matcher mercator = MERCATOR_PARALLEL.matcher(definition);
        double parallel = mercator.matches() ? Math.toRadians(Double.parseDouble(mercator.group(1))) : 0;
        double scale = Math.cos(parallel) / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(parallel), 2));
        String spelled = definition.replace("+units=link", "+to_meter=0.201168");
        if (Pattern.compile("\\+units=(?!(m|km|ft|us-ft|yd|mi)(\\s|$))")
                .matcher(spelled)
                .find()) {
            throw new IllegalArgumentException("an unknown unit");
        }
        return parallel == 0 ? spelled : spelled.replaceAll("\\+k(_0)?=\\S+", "") + " +k_0=" + scale;
    }

    /** The Czech and New Zealand grids have one, although the library denies it. */
    private boolean hasInverse() {
        Projection projection = system.getProjection();
        return isGeographic()
                || projection.hasInverse()
                || projection instanceof KrovakProjection
                || projection instanceof NewZealandMapGridProjection;
    }

    boolean isGeographic() {
        return system.isGeographic();
    }

    boolean isIdentity() {
        double[] moved = toDegrees(10, 50);
        return isGeographic() && !lacksDatumShift() && Math.hypot(moved[0] - 10, moved[1] - 50) < 1e-7;
    }

    boolean lacksDatumShift() {
        Datum datum = system.getDatum();
        return !datum.hasTransformToWGS84() && Math.abs(datum.getEllipsoid().getA() - EQUATOR_RADIUS) > 2;
    }

    double metresPerUnit() {
        return metresPerUnit;
    }

    double[] toDegrees(double x, double y) {
        try {
            // Krovak comes with either sign and order of axes, but every place of it is farther south than west.
            ProjCoordinate point = system.getProjection() instanceof KrovakProjection
                    ? new ProjCoordinate(-Math.min(Math.abs(x), Math.abs(y)), -Math.max(Math.abs(x), Math.abs(y)))
                    : new ProjCoordinate(x, y);
            ProjCoordinate degrees = transform.transform(point, new ProjCoordinate());
            return new double[] {degrees.x, degrees.y};
        } catch (RuntimeException outside) {
            return new double[] {Double.NaN, Double.NaN};
        }
    }

    /** Measures short steps on the ellipsoid, by its two radii of curvature. */
    double distortion(double x, double y) {
        double[] from = toDegrees(x, y);
        double latitude = Math.toRadians(from[1]);
        double flattening = 1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2);
        double across = EQUATOR_RADIUS / Math.sqrt(flattening);
        double along = across * (1 - ECCENTRICITY_SQUARED) / flattening;
        double most = 0;
        for (int k = 0; k < DIRECTIONS; k++) {
            double angle = Math.PI * k / DIRECTIONS;
            double step = STEP_METRES / metresPerUnit;
            double[] to = toDegrees(x + step * Math.cos(angle), y + step * Math.sin(angle));
            double ground = Math.hypot(
                    across * Math.cos(latitude) * Math.toRadians(Math.IEEEremainder(to[0] - from[0], 360)),
                    along * Math.toRadians(to[1] - from[1]));
            most = Math.max(most, Math.abs(ground / STEP_METRES - 1));
        }
        return most;
    }
}
