package org.covercut.io.internal.input.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.covercut.io.InputException;
import org.covercut.io.Log;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.geo.BoundingBox;
import org.covercut.io.internal.geo.CoordinateSystem;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.units.DistanceUnit;
import org.covercut.io.internal.units.Unit;
import org.covercut.model.internal.geometry.Plane;

/**
 * Decides from all files together on which ground their points lie. One projected system that keeps lengths is used as
 * it is, as a GIS would. Any other mix of systems goes onto the globe.
 */
public final class GroundChoice {
    /** A sphere is off the ellipsoid by this share, so a map that is truer than that is the better ground. */
    private static final double MOST_DISTORTION = 0.005;

    private static final double NEAR_DEGREES = 1;

    private final Request request;
    private final Log log;
    private final List<CoordinateColumns> files;
    private final boolean hasUnits;
    private final boolean hasBareLengths;

    private GroundChoice(Sources sources, List<PlaceColumns> places, boolean measuresRadii) {
        request = sources.request();
        log = sources.log();
        files = places.stream().flatMap(place -> place.coordinates().stream()).toList();
        List<Boolean> units = new ArrayList<>();
        Stream.of(measuresRadii ? request.radius() : null, request.separation())
                .filter(length -> length != null && length.value().signum() > 0)
                .forEach(length -> units.add(length.unit() != null));
        if (measuresRadii) {
            places.forEach(place -> RadiusColumn.hasUnit(place.columns()).ifPresent(units::add));
        }
        hasUnits = units.contains(true);
        hasBareLengths = units.contains(false);
    }

    /**
     * Places the files' points on one ground; empty if none has any.
     *
     * @param measuresRadii whether the radii are held against the distances between these points
     */
    public static Optional<Ground> settle(Sources sources, List<PlaceColumns> places, boolean measuresRadii) {
        sources.setPlaces(places);
        GroundChoice choice = new GroundChoice(sources, places, measuresRadii);
        if (choice.files.isEmpty()) {
            return Optional.empty();
        }
        choice.completeSystems();
        Ground ground = choice.choose();
        choice.files.forEach(file -> file.placeOn(ground));
        return Optional.of(ground);
    }

    /** Gives a system to the files that name none: that of --crs, or the one under which they lie with the others. */
    private void completeSystems() {
        List<CoordinateColumns> unplaced =
                files.stream().filter(file -> !isPlaced(file)).toList();
        CoordinateSystem flagged = request.reading().system();
        if (flagged != null
                && unplaced.isEmpty()
                && files.stream()
                        .noneMatch(file -> String.valueOf(file.system()).equals(flagged.toString()))) {
            log.warn("--crs changes nothing: every file has latitude and longitude, or names its own system");
        } else if (flagged != null) {
            unplaced.forEach(file -> file.assume(flagged));
        } else if (unplaced.size() < files.size()) {
            List<CoordinateColumns> placed =
                    files.stream().filter(GroundChoice::isPlaced).toList();
            unplaced.forEach(file -> file.assume(systemBeside(placed, file)));
        } else if (hasUnits && !hasBareLengths && files.stream().allMatch(GroundChoice::seemsInDegrees)) {
            files.forEach(file -> file.assume(CoordinateSystem.WGS84));
            log.warn(
                    "x and y are taken for longitude and latitude, since they look like degrees and a length has a unit."
                            + " To say so, add --crs EPSG:4326; if they are flat coordinates, give lengths as bare numbers");
        }
    }

    private CoordinateSystem systemBeside(List<CoordinateColumns> placed, CoordinateColumns file) {
        BoundingBox others = new BoundingBox();
        placed.forEach(
                each -> inDegrees(each, systemOf(each)).corners().forEach(corner -> others.add(corner[0], corner[1])));
        Readings<CoordinateSystem> readings = new Readings<>(0);
        Set<String> seen = new HashSet<>();
        Stream.concat(placed.stream().map(GroundChoice::systemOf), Stream.of(CoordinateSystem.WGS84))
                .filter(system -> (file.system() == null || system.isWgs84()) && seen.add(system.toString()))
                .filter(system -> !(system.isGeographic() && file.unit().isPresent())
                        && inDegrees(file, system).isNear(others, NEAR_DEGREES))
                .forEach(system -> readings.add(system, 0, "--crs " + system));
        CoordinateSystem first = systemOf(placed.get(0));
        CoordinateSystem chosen = readings.decide(file.table(), any -> "it is not clear in which system x and y are")
                .or(() -> Optional.of(first)
                        .filter(any ->
                                file.system() == null && placed.stream().noneMatch(CoordinateColumns::isInDegrees)))
                .orElseThrow(
                        () -> file.table()
                                .headerError(
                                        file.system() != null
                                                ? unknown(file.system())
                                                : "this file has x and y, but "
                                                        + placed.get(0)
                                                                .table()
                                                                .file()
                                                                .name() + " has "
                                                        + (first.isGeographic()
                                                                ? "latitude and longitude"
                                                                : first.toString())
                                                        + ". "
                                                        + (file.sampled()
                                                                        .transposed()
                                                                        .isNear(others, NEAR_DEGREES)
                                                                ? "Its x seems to be the latitude; if so, name the columns with --lat-column and --lon-column"
                                                                : "Name the system of x and y with --crs, as in --crs EPSG:27700, or EPSG:4326 for degrees")));
        log.note(file.table().file().name() + ": x and y are taken to be "
                + (chosen.isWgs84() ? "longitude and latitude" : "in " + chosen)
                + ", as they then lie with the other points");
        return chosen;
    }

    private Ground choose() {
        if (files.stream().noneMatch(GroundChoice::isPlaced)) {
            return unplacedGround();
        }
        CoordinateSystem system = systemOf(files.get(0));
        boolean isOneMap = files.stream().allMatch(file -> !file.isInDegrees())
                && files.stream()
                        .allMatch(file -> file.cornersIn(system).stream()
                                .allMatch(corner -> system.agreesWith(systemOf(file), corner[0], corner[1])));
        if (isOneMap) {
            double distortion = files.stream()
                    .flatMap(file -> file.cornersIn(system).stream())
                    .mapToDouble(corner -> system.distortion(corner[0], corner[1]))
                    .max()
                    .orElse(0);
            if (distortion <= MOST_DISTORTION && system.unit().isPresent()) {
                return new Ground(new Plane(), new DistanceUnit(system.unit().get(), null), Optional.of(system));
            } else if (!hasUnits && (hasBareLengths || !request.variesRadius())) {
                if (hasBareLengths && distortion > MOST_DISTORTION) {
                    log.warn("a bare length is in the units of " + system + ", which here are "
                            + Math.round(100 * distortion)
                            + "% off those on the ground. For a length on the ground, give a unit, as in 400m");
                }
                return new Ground(new Plane(), DistanceUnit.UNSPECIFIED, Optional.of(system));
            }
        } else if (files.stream()
                        .map(file -> String.valueOf(file.system()))
                        .distinct()
                        .count()
                > 1) {
            files.stream()
                    .filter(file -> systemOf(file).lacksDatumShift())
                    .findFirst()
                    .ifPresent(
                            file -> log.warn(
                                    file.table().file().name() + ": no shift from the datum of " + file.system()
                                            + " is on record, so its points may lie 100 m or more off the others. Save all files in one system"));
        }
        return Ground.globe(request.earthRadius());
    }

    /** A plane, in the unit of the first columns that name one. */
    private Ground unplacedGround() {
        List<CoordinateSystem> named = files.stream()
                .map(CoordinateColumns::system)
                .filter(Objects::nonNull)
                .toList();
        if (!named.isEmpty()
                && (hasUnits || named.stream().map(String::valueOf).distinct().count() > 1)) {
            throw new InputException(unknown(named.get(0)));
        }
        List<Unit> units =
                files.stream().flatMap(file -> file.unit().stream()).distinct().toList();
        return new Ground(
                new Plane(),
                new DistanceUnit(
                        units.isEmpty() ? null : units.get(0),
                        units.size() > 1
                                ? "with x and y in " + units.get(0).symbol() + " in one file and "
                                        + units.get(1).symbol() + " in another"
                                : null),
                named.stream().findFirst());
    }

    private static String unknown(CoordinateSystem system) {
        return "the coordinate system " + system
                + " is not one that Covercut can place. Give its PROJ string with --crs, or save the file in EPSG:4326";
    }

    private static boolean seemsInDegrees(CoordinateColumns file) {
        BoundingBox box = file.sampled();
        return file.unit().isEmpty()
                && box.fitsDegrees()
                && (file.isShapes() || box.looksLikeDegrees() || box.couldBeWideDegrees());
    }

    private static BoundingBox inDegrees(CoordinateColumns file, CoordinateSystem system) {
        BoundingBox box = new BoundingBox();
        for (double[] corner : file.cornersIn(system)) {
            double[] degrees = system.toDegrees(corner[0], corner[1]);
            box.add(degrees[0], degrees[1]);
        }
        return box;
    }

    private static boolean isPlaced(CoordinateColumns file) {
        return file.system() != null && file.system().isKnown();
    }

    private static CoordinateSystem systemOf(CoordinateColumns file) {
        return Objects.requireNonNull(file.system());
    }
}
