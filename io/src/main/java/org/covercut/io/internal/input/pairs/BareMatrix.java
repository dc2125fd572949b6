package org.covercut.io.internal.input.pairs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.covercut.io.InputException;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.IdSet;
import org.covercut.io.internal.input.columns.Readings;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.RowSource;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.units.Unit;
import org.covercut.model.internal.geometry.Globe;

/**
 * A matrix with no ids, as a router or NumPy gives it. Its rows and columns follow the order of the files of sites and
 * customers. Which are which shows in their numbers, and in the places that a router names.
 */
record BareMatrix(Columns columns) implements PairLayout {
    /** A router moves a point to the nearest road, and most points by less than this many metres. */
    private static final double SNAP = 1000;

    static long countRows(Table table) {
        long[] count = {0};
        table.forEach(row -> count[0]++);
        return count[0];
    }

    @Override
    public PairLayout joinedTo(Function<Role, List<Place>> files) {
        Table table = columns.table();
        long height = countRows(table);
        int width = table.columnNames().size();
        Readings<Role> readings = new Readings<>(0);
        for (Role rows : List.of(Role.CUSTOMER, Role.SITE)) {
            List<Place> down = files.apply(rows);
            List<Place> across = files.apply(other(rows));
            Request.Part part = rows == Role.SITE ? Request.Part.SITES : Request.Part.CUSTOMERS;
            if (columns.request().reading().origins().orElse(part) == part
                    && fits(down, height, RowSource.Waypoints::sources)
                    && fits(across, width, RowSource.Waypoints::destinations)) {
                readings.add(rows, 0, "--origins " + part.label());
            }
        }
        List<Role> best = readings.best();
        if (best.isEmpty()) {
            throw table.headerError((table.waypoints().isPresent() ? "this router's table" : "this matrix")
                    + " has no ids, and its " + height + " rows and " + width
                    + " columns are not the sites and the customers in the order of their files");
        }
        Role rows = best.get(0);
        int[] values = columns.all().toArray();
        columns.takeAll(values, WideMatrix.describe(columns, width, rows) + ", by their order");
        List<Place> across = files.apply(other(rows));
        return new WideMatrix(
                columns,
                rows,
                Columns.NONE,
                files.apply(rows).stream().map(Place::id).toList(),
                values,
                across.isEmpty()
                        ? table.columnNames()
                        : across.stream().map(Place::id).toList(),
                new IdSet(),
                Optional.of(readings.refusal(
                                table,
                                "it is not clear whether the rows of "
                                        + (table.waypoints().isPresent() ? "this router's table" : "this matrix")
                                        + " are the sites or the customers"))
                        .filter(any -> best.size() > 1));
    }

    /**
     * Whether a file, if there is one, has so many rows, and most of them are nearest to their own place in the
     * router's list.
     */
    private boolean fits(List<Place> places, long count, Function<RowSource.Waypoints, List<double[]>> side) {
        List<double[]> snapped = columns.table().waypoints().map(side).orElse(List.of());
        if (places.isEmpty() || places.size() != count || snapped.size() != count) {
            return places.isEmpty() || places.size() == count;
        }
        long compared = 0;
        long astray = 0;
        for (int k = 0; k < places.size(); k++) {
            double own = metres(places.get(k), snapped.get(k));
            compared += Double.isNaN(own) ? 0 : 1;
            astray += own > SNAP || own > 2 * metres(places.get(k), snapped.get((k + 1) % places.size())) + SNAP / 10
                    ? 1
                    : 0;
        }
        return 5 * astray <= compared;
    }

    /** NaN if either has no place on the earth. */
    private static double metres(Place place, double[] waypoint) {
        if (place.point() == null || place.ground().filter(Ground::isOnEarth).isEmpty()) {
            return Double.NaN;
        }
        List<BigDecimal> own = place.ground().get().toDegrees(place.point());
        double north = Math.toRadians(waypoint[1] - own.get(1).doubleValue());
        double east = Math.toRadians(Math.IEEEremainder(waypoint[0] - own.get(0).doubleValue(), 360))
                * Math.cos(Math.toRadians(waypoint[1]));
        return Globe.EARTH_RADIUS * Math.hypot(east, north);
    }

    private static Role other(Role role) {
        return role == Role.SITE ? Role.CUSTOMER : Role.SITE;
    }

    @Override
    public void forEach(Consumer<Pair> visitor) {
        joinedTo(any -> List.of()).forEach(visitor);
    }

    @Override
    public boolean hasRowsOf(Role role) {
        return false;
    }

    @Override
    public IdSet ids(Role role) {
        return new IdSet();
    }

    @Override
    public Optional<Unit> unit() {
        return columns.table().waypoints().flatMap(RowSource.Waypoints::unit);
    }

    @Override
    public Optional<InputException> doubt() {
        return Optional.empty();
    }

    @Override
    public boolean isByPosition(Role role) {
        return true;
    }
}
