package org.covercut.io.internal.input.columns;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.geo.CoordinateSystem;
import org.covercut.io.internal.geo.Shape;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.ColumnProfile;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableRow;
import org.jspecify.annotations.Nullable;

/**
 * A column whose cells each hold a whole position: a shape in well-known text or binary, or "(latitude, longitude)".
 */
record ShapeCells(Table table, int column, boolean isPairs, boolean isLongitudeFirst) {
    private static final Pattern SHAPE = Pattern.compile(
            "(?i)(SRID=\\d+;)?(MULTI)?(POINT|LINESTRING|POLYGON|GEOMETRYCOLLECTION) ?Z?M? ?(\\(|EMPTY)|0[01]0\\p{XDigit}{39}");
    private static final String NUMBER = "([-+]?\\d{1,3}(?:\\.\\d{1,30})?)°?";
    /** Open-data portals put an address before the brackets. */
    private static final Pattern BRACKETED = Pattern.compile("\\(\\s*" + NUMBER + "\\s*,\\s*" + NUMBER + "\\s*\\)$");

    private static final Pattern BARE = Pattern.compile("^" + NUMBER + "\\s*,\\s*" + NUMBER + "$");
    private static final Pattern PAIR_NAME =
            Pattern.compile(".*(location|coord|geo|position|gps|lat.*lo?ng?|lo?ng?.*lat).*");

    /** Finds the column by its flag or by its cells. */
    static Optional<ShapeCells> take(Columns columns) {
        int column = columns.take(
                Role.GEOMETRY,
                columns.find(
                        Role.GEOMETRY,
                        each -> holdsShapes(columns, each) || holdsPairs(columns, each),
                        each -> holdsShapes(columns, each) ? 1 : 0));
        return column == Columns.NONE
                ? Optional.empty()
                : Optional.of(new ShapeCells(
                        columns.table(),
                        column,
                        !holdsShapes(columns, column),
                        Table.simplify(columns.name(column)).matches(".*(lo?ng?.*lat|xy).*")));
    }

    /** The system that the first shape names, if any; pairs are in degrees. */
    @Nullable
    CoordinateSystem system() {
        int code = isPairs ? 0 : firstCode();
        return isPairs ? CoordinateSystem.WGS84 : code == 0 ? null : CoordinateSystem.of("EPSG:" + code);
    }

    boolean isMissing(TableRow row) {
        String cell = row.cell(column);
        return ColumnProfile.isMissing(cell)
                || (isPairs
                        ? pair(cell).isEmpty()
                        : cell.toUpperCase(Locale.ROOT).matches("[^(]*EMPTY"));
    }

    /** As x and y. Throws {@link IllegalArgumentException} if the cell has no position. */
    BigDecimal[] position(TableRow row) {
        if (!isPairs) {
            return shape(row).position();
        }
        String cell = table.requiredText(row, column);
        Matcher pair = pair(cell)
                .orElseThrow(() ->
                        new IllegalArgumentException(UserText.quote(cell) + " is not a latitude and a longitude"));
        // R's sf writes c(x, y).
        boolean isEastFirst = isLongitudeFirst || cell.startsWith("c(");
        return new BigDecimal[] {
            new BigDecimal(pair.group(isEastFirst ? 1 : 2)), new BigDecimal(pair.group(isEastFirst ? 2 : 1))
        };
    }

    Shape shape(TableRow row) {
        Shape shape = Shape.ofText(table.requiredText(row, column));
        if (shape.isEmpty()) {
            throw new IllegalArgumentException("the shape is empty");
        } else if (shape.code() != 0 && shape.code() != firstCode()) {
            throw new IllegalArgumentException("the shape's SRID " + shape.code() + " is not that of the first row");
        }
        return shape;
    }

    boolean hasOutlines() {
        return !isPairs
                && table.sample().stream().anyMatch(row -> outlineShape(row).isPresent());
    }

    /** The cell's line or polygon, if it has one. */
    Optional<Shape> outlineShape(TableRow row) {
        try {
            return isMissing(row) ? Optional.empty() : Optional.of(shape(row)).filter(Shape::hasExtent);
        } catch (IllegalArgumentException malformed) {
            throw table.error(row, String.valueOf(malformed.getMessage()));
        }
    }

    private int firstCode() {
        return table.sample().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !ColumnProfile.isMissing(cell))
                .findFirst()
                .map(Shape::codeOf)
                .orElse(0);
    }

    private static Optional<Matcher> pair(String cell) {
        return Stream.of(BRACKETED, BARE)
                .map(pattern -> pattern.matcher(cell))
                .filter(Matcher::find)
                .findFirst();
    }

    private static boolean holdsShapes(Columns columns, int column) {
        return most(columns, column, cell -> SHAPE.matcher(cell).lookingAt());
    }

    /** Without brackets, 52,5 could be one number, so the name must say more. */
    private static boolean holdsPairs(Columns columns, int column) {
        boolean isNamedSo =
                PAIR_NAME.matcher(Table.simplify(columns.name(column))).matches();
        return most(
                columns,
                column,
                cell -> cell.contains(".")
                        && (BRACKETED.matcher(cell).find()
                                || (isNamedSo && BARE.matcher(cell).matches())));
    }

    private static boolean most(Columns columns, int column, Predicate<String> test) {
        List<String> cells = columns.table().profile(column).values();
        return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
    }
}
