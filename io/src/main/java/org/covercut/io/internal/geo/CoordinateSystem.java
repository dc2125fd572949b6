package org.covercut.io.internal.geo;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A coordinate reference system, with x to the east as GIS files have it. One that is not {@linkplain #isKnown known}
 * has only its name. Not thread-safe.
 */
public final class CoordinateSystem {
    public static final CoordinateSystem WGS84 = new CoordinateSystem("EPSG:4326", null);

    private static final Pattern DEGREES = Pattern.compile("(?is).*(CRS:?(84h?|83)|\\b(4326|4979|4937))|WGS ?84");
    private static final Pattern CODE = Pattern.compile("(?is)(?:.*(EPSG|ESRI)\\b.*?)?(?<![\\d.])(\\d{4,6})");
    private static final double SAME_DEGREES = 1e-7;

    private final String name;
    private final @Nullable Transformation transformation;

    private CoordinateSystem(String name, @Nullable Transformation transformation) {
        this.name = name;
        this.transformation = transformation;
    }

    /** From a code such as {@code EPSG:27700}, its URN or its URL, from well-known text, or from a PROJ string. */
    public static CoordinateSystem of(String text) {
        String name = text.strip();
        if (name.contains("[")) {
            return WellKnownText.parse(name)
                    .map(CoordinateSystem::of)
                    .orElse(new CoordinateSystem("an unreadable system", null));
        } else if (name.startsWith("+")) {
            return of(name, Optional.of(name));
        } else if (DEGREES.matcher(name).matches()) {
            return WGS84;
        }
        Matcher code = CODE.matcher(name.replaceFirst("(?i)CRS:?27$", "EPSG:4267"));
        return code.matches()
                ? of(
                        Objects.requireNonNullElse(code.group(1), "EPSG").toUpperCase(Locale.ROOT) + ":"
                                + code.group(2),
                        Registry.definition(code.group(2)))
                : new CoordinateSystem(UserText.quote(name), null);
    }

    private static CoordinateSystem of(WellKnownText text) {
        return text.code()
                .map(CoordinateSystem::of)
                .filter(CoordinateSystem::isKnown)
                .orElseGet(() -> text.isWgs84() ? WGS84 : of(UserText.quote(text.name()), ProjDefinition.of(text)));
    }

    private static CoordinateSystem of(String name, Optional<String> definition) {
        Transformation transformation = definition.flatMap(Transformation::of).orElse(null);
        return transformation != null && transformation.isIdentity()
                ? WGS84
                : new CoordinateSystem(name, transformation);
    }

    /** Whether its places on the earth can be worked out. */
    public boolean isKnown() {
        return isWgs84() || transformation != null;
    }

    /** Whether it has degrees within a few metres of WGS 84, which are then used as they are written. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isWgs84() {
        return this == WGS84;
    }

    public boolean isGeographic() {
        return isWgs84() || (transformation != null && transformation.isGeographic());
    }

    /** Whether its datum is so far from WGS 84, with no shift on record, that places may be some 100 m off. */
    public boolean lacksDatumShift() {
        return transformation != null && transformation.lacksDatumShift();
    }

    /** The unit of a projected system, if we have a name for it. */
    public Optional<Unit> unit() {
        return transformation == null || isGeographic()
                ? Optional.empty()
                : Unit.ofMetres(transformation.metresPerUnit());
    }

    /** Longitude and latitude in WGS 84; NaN if there is no such place. The system must be known. */
    public double[] toDegrees(double x, double y) {
        double[] degrees = isWgs84()
                ? new double[] {x, y}
                : Objects.requireNonNull(transformation).toDegrees(x, y);
        return Math.abs(degrees[1]) <= 90 && degrees[0] >= -180 && degrees[0] <= 360
                ? degrees
                : new double[] {Double.NaN, Double.NaN};
    }

    /** By what share a length on the map differs at most from that on the ground, near this place. */
    public double distortion(double x, double y) {
        return Objects.requireNonNull(transformation).distortion(x, y);
    }

    /** Whether both put these coordinates in one place, under whatever names. */
    public boolean agreesWith(CoordinateSystem other, double x, double y) {
        if (!isKnown() || !other.isKnown() || name.equals(other.name)) {
            return name.equals(other.name);
        }
        double[] own = toDegrees(x, y);
        double[] others = other.toDegrees(x, y);
        return Math.hypot(own[0] - others[0], own[1] - others[1]) < SAME_DEGREES;
    }

    @Override
    public String toString() {
        return name;
    }
}
