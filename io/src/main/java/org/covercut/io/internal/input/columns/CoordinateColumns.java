package org.covercut.io.internal.input.columns;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.covercut.io.InputException;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.geo.BoundingBox;
import org.covercut.io.internal.geo.CoordinateSystem;
import org.covercut.io.internal.geo.Outline;
import org.covercut.io.internal.geo.Shape;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.ColumnProfile;
import org.covercut.io.internal.table.Numbers;
import org.covercut.io.internal.table.RowSource;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableRow;
import org.covercut.io.internal.units.Length;
import org.covercut.io.internal.units.Unit;
import org.covercut.model.internal.geometry.Globe;
import org.covercut.model.internal.geometry.Point;
import org.jspecify.annotations.Nullable;

/** The columns that place a table's rows. {@link GroundChoice} says on which ground, before any row is read. */
final class CoordinateColumns {
    private final Table table;
    private final int east;
    private final int north;
    private final @Nullable ShapeCells shapes;
    private final Numbers numbers;
    private final Optional<Unit> unit;
    private @Nullable CoordinateSystem system;
    private @Nullable BoundingBox sampled;
    private Ground ground = Ground.FLAT;
    private Optional<Unit> planeUnit = Optional.empty();

    private CoordinateColumns(
            Columns columns, int east, int north, @Nullable ShapeCells shapes, @Nullable CoordinateSystem system) {
        table = columns.table();
        this.east = east;
        this.north = north;
        this.shapes = shapes;
        this.system = system;
        numbers = table.numbers(east, north);
        unit = shapes != null ? Optional.empty() : unitOf(columns, east).or(() -> unitOf(columns, north));
        if (unit.isPresent() && !unit.equals(unitOf(columns, north).or(() -> unit))) {
            throw table.headerError("x and y are in different units");
        }
    }

    /**
     * Finds the columns: those that flags name, or else a GIS layer's own, a pair with usual names, a pair with names
     * like them, or a column of whole positions.
     *
     * @param first those of the first file; where this one has both pairs, they decide
     */
    static Optional<CoordinateColumns> find(Columns columns, @Nullable CoordinateColumns first) {
        Optional<RowSource.Positions> own = columns.table().positions();
        boolean needsAreas = columns.request().byServiceAreas() && columns.part() != Request.Part.CUSTOMERS;
        boolean isNamed =
                Stream.of(Role.X, Role.LON, Role.GEOMETRY).anyMatch(role -> columns.findNamed(role) != Columns.NONE);
        if (own.isPresent() && (needsAreas || !isNamed)) {
            return Optional.of(ofLayer(columns, own.get()));
        }
        Optional<CoordinateColumns> pair = needsAreas || columns.findNamed(Role.GEOMETRY) != Columns.NONE
                ? Optional.empty()
                : ofPair(columns, first, Role::isUsual).or(() -> ofPair(columns, first, ColumnNames::suggests));
        return pair.or(() -> ShapeCells.take(columns)
                .map(cells -> new CoordinateColumns(columns, Columns.NONE, Columns.NONE, cells, cells.system())));
    }

    private static CoordinateColumns ofLayer(Columns columns, RowSource.Positions layer) {
        columns.takeAll(
                new int[] {layer.east(), layer.north()},
                "positions from its shapes" + (layer.system() == null ? "" : " in " + layer.system()));
        CoordinateColumns found = new CoordinateColumns(columns, layer.east(), layer.north(), null, layer.system());
        if (layer.isAssumed()
                && !found.sampled().fitsDegrees()
                && !found.sampled().transposed().fitsDegrees()) {
            found.system = null;
        }
        return found;
    }

    /** With both pairs, another file decides, then the flags, and then whether the radius has a unit. */
    private static Optional<CoordinateColumns> ofPair(
            Columns columns, @Nullable CoordinateColumns first, BiPredicate<Role, String> fits) {
        ToIntFunction<Role> find = role -> columns.find(
                role,
                column -> fits.test(role, columns.name(column))
                        && (role.isUsual(columns.name(column))
                                || columns.table().profile(column).isNumeric()),
                column -> 0);
        boolean degrees = find.applyAsInt(Role.LAT) != Columns.NONE && find.applyAsInt(Role.LON) != Columns.NONE;
        boolean planar = find.applyAsInt(Role.X) != Columns.NONE && find.applyAsInt(Role.Y) != Columns.NONE;
        if (degrees && planar) {
            Length radius = columns.request().radius();
            degrees = first != null
                    ? first.isInDegrees()
                    : columns.findNamed(Role.X) == Columns.NONE
                            && (columns.findNamed(Role.LAT) != Columns.NONE || radius == null || radius.unit() != null);
        } else if (!degrees && !planar) {
            return Optional.empty();
        }
        Role eastRole = degrees ? Role.LON : Role.X;
        Role northRole = degrees ? Role.LAT : Role.Y;
        int east = columns.take(eastRole, find.applyAsInt(eastRole));
        CoordinateSystem ofLayer = columns.table()
                .positions()
                .filter(layer -> layer.east() == east)
                .map(RowSource.Positions::system)
                .orElse(null);
        return Optional.of(new CoordinateColumns(
                columns,
                east,
                columns.take(northRole, find.applyAsInt(northRole)),
                null,
                degrees ? CoordinateSystem.WGS84 : ofLayer));
    }

    private static Optional<Unit> unitOf(Columns columns, int column) {
        String name = columns.name(column);
        return Unit.ofColumn(name)
                .or(() -> Unit.named(Table.simplify(name).replaceFirst("^(x|y|easting|northing)", "")))
                .filter(each -> !each.isTime());
    }

    Table table() {
        return table;
    }

    /** Null if nothing has said. */
    @Nullable
    CoordinateSystem system() {
        return system;
    }

    boolean isInDegrees() {
        return system != null && system.isGeographic();
    }

    boolean isShapes() {
        return shapes != null || table.positions().isPresent();
    }

    /** The unit in the columns' names. */
    Optional<Unit> unit() {
        return unit;
    }

    void assume(CoordinateSystem assumed) {
        system = assumed;
    }

    void placeOn(Ground chosen) {
        ground = chosen;
        planeUnit = chosen.surface() instanceof Globe
                ? Optional.empty()
                : chosen.system()
                        .flatMap(CoordinateSystem::unit)
                        .or(() -> Optional.ofNullable(chosen.unit().unit()));
    }

    /** Where the first rows lie, as written. Those at 0, 0 and those that cannot be read do not count. */
    BoundingBox sampled() {
        if (sampled == null) {
            BoundingBox box = new BoundingBox();
            for (TableRow row : table.sample()) {
                try {
                    BigDecimal[] written = isMissing(row) ? null : written(row);
                    if (written != null && (written[0].signum() != 0 || written[1].signum() != 0)) {
                        box.add(written[0], written[1]);
                    }
                } catch (InputException | IllegalArgumentException refusedWhenRead) {
                    // Reading the rows will name the fault, with its line.
                }
            }
            sampled = box;
        }
        return sampled;
    }

    /** The corners of {@link #sampled} in the unit of a system. */
    List<double[]> cornersIn(CoordinateSystem assumed) {
        double factor = inUnit(BigDecimal.ONE, assumed.unit()).doubleValue();
        return sampled().corners().stream()
                .map(corner -> new double[] {factor * corner[0], factor * corner[1]})
                .toList();
    }

    boolean isMissing(TableRow row) {
        return shapes != null
                ? shapes.isMissing(row)
                : ColumnProfile.isMissing(row.cell(east)) || ColumnProfile.isMissing(row.cell(north));
    }

    Point read(TableRow row) {
        try {
            BigDecimal[] written = written(row);
            if (!isTransformed()) {
                return ground.surface().point(inUnit(written[0], planeUnit), inUnit(written[1], planeUnit));
            }
            CoordinateSystem own = Objects.requireNonNull(system);
            double[] degrees = own.toDegrees(
                    inUnit(written[0], own.unit()).doubleValue(),
                    inUnit(written[1], own.unit()).doubleValue());
            if (Double.isNaN(degrees[0])) {
                throw new IllegalArgumentException(written[0] + ", " + written[1] + " is no place in " + own);
            }
            return ground.surface().point(Ground.rounded(degrees[0]), Ground.rounded(degrees[1]));
        } catch (IllegalArgumentException nowhere) {
            throw table.error(row, String.valueOf(nowhere.getMessage()));
        }
    }

    /** Whether its rows may have lines or polygons. */
    boolean mayHaveOutlines() {
        return shapes == null ? table.hasShapes() : shapes.hasOutlines();
    }

    /** The row's line or polygon: in degrees if the ground is on the earth, and else as it is written. */
    Optional<Outline> outline(TableRow row) {
        CoordinateSystem own = ground.isOnEarth() ? system : null;
        return (shapes == null ? row.shape() : shapes.outlineShape(row))
                .map(Outline::of)
                .map(outline -> own == null ? outline : outline.moved(vertex -> own.toDegrees(vertex[0], vertex[1])));
    }

    /** The row's area, on the ground. */
    Shape area(TableRow row) {
        try {
            Shape area = (shapes == null || shapes.isPairs() ? row.shape() : Optional.of(shapes.shape(row)))
                    .filter(Shape::isArea)
                    .orElseThrow(() -> new IllegalArgumentException(
                            "--service-areas needs a polygon for each site, and this one has none"));
            return isTransformed()
                    ? area.transformed(vertex -> Objects.requireNonNull(system).toDegrees(vertex[0], vertex[1]))
                    : area;
        } catch (IllegalArgumentException none) {
            throw table.error(row, String.valueOf(none.getMessage()));
        }
    }

    private boolean isTransformed() {
        return ground.surface() instanceof Globe && system != null && !system.isWgs84();
    }

    private BigDecimal inUnit(BigDecimal value, Optional<Unit> target) {
        return unit.isPresent() && target.isPresent() ? target.get().convert(value, unit.get()) : value;
    }

    private BigDecimal[] written(TableRow row) {
        if (shapes != null) {
            return shapes.position(row);
        } else if (table.positions().isPresent() && row.cell(east).isEmpty()) {
            throw table.error(row, "the feature has no position");
        }
        return new BigDecimal[] {numbers.read(row, east), numbers.read(row, north)};
    }
}
