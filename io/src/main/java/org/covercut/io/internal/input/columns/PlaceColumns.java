package org.covercut.io.internal.input.columns;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.covercut.io.internal.geo.Shape;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableRow;
import org.covercut.io.internal.units.DistanceUnit;
import org.covercut.model.internal.geometry.Point;
import org.jspecify.annotations.Nullable;

/** The columns that files of sites and of customers have in common: id, name, position and radius. */
public final class PlaceColumns {
    private final Columns columns;
    private final int ids;
    private final int names;
    private final @Nullable CoordinateColumns coordinates;
    private final int stopKinds;
    private @Nullable RadiusColumn radii;

    private PlaceColumns(Columns columns, Role role, int ids, @Nullable CoordinateColumns coordinates) {
        this.columns = columns;
        this.ids = ids;
        this.coordinates = coordinates;
        names = columns.take(Role.NAME, IdColumns.findNames(columns, role, ids));
        stopKinds = ids != Columns.NONE && columns.name(ids).equals("stop_id")
                ? columns.table().columnNames().indexOf("location_type")
                : Columns.NONE;
        if (stopKinds != Columns.NONE) {
            columns.takeAll(new int[] {stopKinds}, "only stops and stations, by 'location_type'");
        }
    }

    /**
     * A file of points. {@code earlier} are the files before it, whose kind of coordinates it follows if it has both.
     */
    public static PlaceColumns located(Sources sources, Columns columns, Role role, List<PlaceColumns> earlier) {
        CoordinateColumns coordinates = findCoordinates(columns, earlier)
                .orElseThrow(() -> columns.missing(
                        sources.request().byServiceAreas() && columns.part() != Request.Part.CUSTOMERS
                                ? "--service-areas needs a polygon for each site, from a GIS file or a column of well-known text"
                                : "there are no columns 'x' and 'y', or 'lat' and 'lon'; add a header,"
                                        + " or name them with --x-column and --y-column, or --lat-column and --lon-column",
                        "--lon-column 1 --lat-column 2"
                                + (columns.part() == Request.Part.CUSTOMERS ? " --weight-column 3" : "")));
        return new PlaceColumns(columns, role, takeOwnIds(sources, columns, role), coordinates);
    }

    /** A file that adds to what another says of the same places, and may have no positions. */
    public static PlaceColumns joined(Columns columns, Role role, int ids, List<PlaceColumns> earlier) {
        return new PlaceColumns(
                columns, role, ids, findCoordinates(columns, earlier).orElse(null));
    }

    /** The column of ids, where nothing is joined by them; {@link Columns#NONE} for row numbers. */
    public static int takeOwnIds(Sources sources, Columns columns, Role role) {
        int ids = columns.take(role, IdColumns.find(columns, role));
        if (ids == Columns.NONE) {
            columns.remark("row numbers as ids");
            sources.noteRowNumbers(columns, role, 1);
        } else if (columns.name(ids).isEmpty()) {
            IntStream.of(0, 1)
                    .filter(columns.table().profile(ids)::countsFrom)
                    .forEach(first -> sources.noteRowNumbers(columns, role, first));
        }
        return ids;
    }

    private static Optional<CoordinateColumns> findCoordinates(Columns columns, List<PlaceColumns> earlier) {
        return CoordinateColumns.find(
                columns,
                earlier.stream()
                        .flatMap(place -> place.coordinates().stream())
                        .findFirst()
                        .orElse(null));
    }

    public void takeRadii(DistanceUnit distanceUnit) {
        radii = RadiusColumn.take(columns, columns.request(), distanceUnit);
    }

    public Columns columns() {
        return columns;
    }

    public Table table() {
        return columns.table();
    }

    Optional<CoordinateColumns> coordinates() {
        return Optional.ofNullable(coordinates);
    }

    /** GTFS lists entrances, nodes and boarding areas among its stops. */
    public boolean isPlace(TableRow row) {
        return stopKinds == Columns.NONE || !row.cell(stopKinds).matches("[234]");
    }

    public boolean lacksPosition(TableRow row) {
        return coordinates != null && coordinates.isMissing(row);
    }

    public Shape area(TableRow row) {
        return Objects.requireNonNull(coordinates).area(row);
    }

    /** The row's id, even if it is empty. */
    public String anyId(TableRow row, long rowsBefore) {
        return hasIds() && row.cell(ids).isEmpty() ? table().file().row(row.line()) : id(row, rowsBefore);
    }

    public boolean hasIds() {
        return ids != Columns.NONE;
    }

    public boolean hasRadii() {
        return radii != null;
    }

    /** The row's id, or else its number from 1. */
    public String id(TableRow row, long rowsBefore) {
        return hasIds() ? table().requiredText(row, ids) : Long.toString(rowsBefore + 1);
    }

    public String name(TableRow row) {
        return names == Columns.NONE ? "" : table().text(row, names);
    }

    public @Nullable Point point(TableRow row) {
        return coordinates == null ? null : coordinates.read(row);
    }

    public @Nullable BigDecimal radius(TableRow row) {
        return radii == null ? null : radii.read(row);
    }
}
