package org.covercut.io.internal.geo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.covercut.io.internal.Decimals;

/** Turns well-known text in its first version, which a shapefile's .prj has with no code, into a PROJ string. */
final class ProjDefinition {
    /** The start of a projection's name in OGC's or Esri's spelling, and PROJ's name. The first that fits counts. */
    private static final List<String> PROJECTIONS = List.of(
            "transversemercatorsouth=tmerc +axis=wsu",
            "transversemercator=tmerc",
            "gausskruger=tmerc",
            "lambertconformalconic=lcc",
            "albers=aea",
            "lambertazimuthalequalarea=laea",
            "mercator=merc",
            "doublestereographic=sterea",
            "obliquestereographic=sterea",
            "hotineobliquemercatorazimuthcenter=omerc",
            "swissobliquecylindrical=somerc",
            "hotineobliquemercatortwo=",
            "hotineobliquemercator=omerc +no_uoff",
            "rectifiedskeworthomorphicnatural=omerc +no_uoff",
            "polarstereographic=stere",
            "stereographicnorthpole=stere",
            "stereographicsouthpole=stere",
            "behrmann=cea",
            "cylindricalequalarea=cea",
            "equidistantcylindrical=eqc",
            "obliquemercator=omerc",
            "krovak=krovak",
            "cassini=cass",
            "newzealandmapgrid=nzmg",
            "mollweide=moll",
            "sinusoidal=sinu",
            "robinson=robin");

    private final Map<String, Double> parameters = new HashMap<>();
    private final double degreesPerUnit;
    private final double metresPerUnit;

    private ProjDefinition(WellKnownText system, WellKnownText geographic) {
        degreesPerUnit = Math.toDegrees(geographic.child("UNIT").orElseThrow().number(1));
        metresPerUnit = system.child("UNIT").orElseThrow().number(1);
        for (WellKnownText child : system.children()) {
            if (child.keyword().equals("PARAMETER")) {
                parameters.put(simplify(child.name()), child.number(1));
            }
        }
    }

    /** Empty if the text is incomplete, or its projection is none of ours. */
    static Optional<String> of(WellKnownText system) {
        try {
            boolean isProjected = system.keyword().equals("PROJCS");
            WellKnownText geographic = isProjected ? system.child("GEOGCS").orElseThrow() : system;
            ProjDefinition definition = new ProjDefinition(system, geographic);
            if (!isProjected) {
                return Optional.of("+proj=longlat " + datum(geographic))
                        .filter(any -> Math.abs(definition.degreesPerUnit - 1) < 1e-9);
            }
            String projection =
                    simplify(system.child("PROJECTION").orElseThrow().name());
            if ((projection + simplify(system.name())).matches(".*(auxiliarysphere|pseudomercator|webmercator).*")) {
                return Registry.definition(Registry.WEB_MERCATOR);
            }
            return PROJECTIONS.stream()
                    .map(pair -> pair.split("=", 2))
                    .filter(pair -> projection.startsWith(pair[0]))
                    .findFirst()
                    .map(pair -> definition.projection(pair[1]) + " " + datum(geographic));
        } catch (NoSuchElementException | NumberFormatException incomplete) {
            return Optional.empty();
        }
    }

    private String projection(String method) {
        // The Swiss and Hungarian grids are oblique Mercators whose line runs due east.
        String name = method.equals("omerc") && parameters.getOrDefault("azimuth", 0.0) == 90 ? "somerc" : method;
        String own = switch (name) {
            case "lcc", "aea" ->
                angle("lat_1", "standardparallel1", "latitudeoforigin")
                        + angle("lat_2", "standardparallel2", "standardparallel1", "latitudeoforigin");
            case "omerc", "omerc +no_uoff" ->
                angle("lonc", "longitudeofcenter")
                        + angle("alpha", "azimuth")
                        + angle("gamma", "rectifiedgridangle", "xyplanerotation", "azimuth");
            case "merc", "cea", "eqc" -> angle("lat_ts", "standardparallel1");
            case "stere" -> angle("lat_ts", "standardparallel1", "latitudeoforigin");
            default -> "";
        };
        double parallel =
                parameters.getOrDefault("standardparallel1", parameters.getOrDefault("latitudeoforigin", 0.0));
        return "+proj=" + name + " +to_meter=" + metresPerUnit + own
                + (name.equals("stere")
                        ? " +lat_0=" + Math.copySign(90, parallel)
                        : angle("lat_0", "latitudeoforigin", "latitudeofcenter"))
                + (name.startsWith("omerc")
                        ? ""
                        : angle("lon_0", "centralmeridian", "longitudeofcenter", "longitudeoforigin"))
                + parameter("k_0", 1, "scalefactor")
                + parameter("x_0", metresPerUnit, "falseeasting")
                + parameter("y_0", metresPerUnit, "falsenorthing");
    }

    private String angle(String key, String... names) {
        return parameter(key, degreesPerUnit, names);
    }

    /** From the first of these names that the text has. */
    private String parameter(String key, double factor, String... names) {
        return Arrays.stream(names)
                .map(parameters::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(value -> " +" + key + "=" + Decimals.format(factor * value))
                .orElse("");
    }

    private static String datum(WellKnownText geographic) {
        WellKnownText datum = geographic.child("DATUM").orElseThrow();
        WellKnownText ellipsoid = datum.child("SPHEROID").orElseThrow();
        WellKnownText meridian = geographic.child("PRIMEM").orElseThrow();
        // The library misreads an inverse flattening, so it gets both axes.
        double flattening = ellipsoid.number(2) == 0 ? 0 : 1 / ellipsoid.number(2);
        String axes = "+a=" + ellipsoid.number(1) + " +b=" + ellipsoid.number(1) * (1 - flattening);
        return Registry.datum(datum.name())
                        .orElse(axes
                                + datum.child("TOWGS84")
                                        .map(shift -> " +towgs84=" + String.join(",", shift.values()))
                                        .orElse(""))
                + (meridian.number(1) == 0
                        ? ""
                        : " +pm="
                                + (meridian.name().equals("Paris")
                                        ? "paris"
                                        : meridian.values().get(1)));
    }

    private static String simplify(String name) {
        return name.replaceAll("[^A-Za-z0-9]", "").toLowerCase(Locale.ROOT);
    }
}
