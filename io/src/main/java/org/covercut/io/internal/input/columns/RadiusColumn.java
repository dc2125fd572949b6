package org.covercut.io.internal.input.columns;

import java.math.BigDecimal;
import java.util.Optional;
import org.covercut.io.InputException;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.Numbers;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableRow;
import org.covercut.io.internal.units.DistanceUnit;
import org.covercut.io.internal.units.Length;
import org.covercut.io.internal.units.Unit;
import org.jspecify.annotations.Nullable;

/** A column of radii. Its unit stands in each cell or in its name, and {@code --radius} fills its empty cells. */
public final class RadiusColumn {
    private final Table table;
    private final int column;
    private final DistanceUnit distanceUnit;
    private final @Nullable Unit implied;
    private final @Nullable BigDecimal fallback;
    private final Numbers numbers;

    private RadiusColumn(Columns columns, int column, Request request, DistanceUnit distanceUnit) {
        table = columns.table();
        this.column = column;
        this.distanceUnit = distanceUnit;
        // Beside distances without a unit, the name's unit is taken to be theirs too.
        implied = distanceUnit.unit() == null
                ? null
                : Unit.ofColumn(columns.name(column)).orElse(null);
        if (distanceUnit.unit() == null && Unit.ofColumn(columns.name(column)).isPresent()) {
            columns.log()
                    .warn(table.file().name() + ": the distances name no unit, so they are taken to be in that of "
                            + UserText.quote(columns.name(column)));
        }
        fallback = request.radiusIn(distanceUnit);
        numbers = table.numbers(column);
    }

    public static @Nullable RadiusColumn take(Columns columns, Request request, DistanceUnit distanceUnit) {
        int column = find(columns);
        return column == Columns.NONE
                ? null
                : new RadiusColumn(columns, columns.take(Role.RADIUS, column), request, distanceUnit);
    }

    /** Whether the table's radii have a unit; empty if it has none. */
    static Optional<Boolean> hasUnit(Columns columns) {
        int column = find(columns);
        return column == Columns.NONE
                ? Optional.empty()
                : Optional.of(Unit.ofColumn(columns.name(column)).isPresent()
                        || columns.table().profile(column).values().stream()
                                .anyMatch(cell -> Character.isLetter(cell.charAt(cell.length() - 1))));
    }

    /** A column that merely has the usual name does not overrule --radius, or cover that needs no radius. */
    private static int find(Columns columns) {
        Request request = columns.request();
        return request.variesRadius() || request.byServiceAreas() || request.has(Request.Part.COVERS)
                ? Columns.NONE
                : request.radius() == null ? columns.find(Role.RADIUS) : columns.findNamed(Role.RADIUS);
    }

    public static InputException missing() {
        return new InputException(
                "say how far a site covers with --radius, or name a column of radii with --radius-column");
    }

    public BigDecimal read(TableRow row) {
        if (fallback != null && row.cell(column).isEmpty()) {
            return fallback;
        }
        try {
            return distanceUnit.convert(
                    Length.parse(table.requiredText(row, column), text -> numbers.parse(row, column, text), implied));
        } catch (NumberFormatException malformed) {
            throw table.error(
                    row,
                    column,
                    malformed.getMessage()
                            + (distanceUnit.needsUnit() ? "; a column named like radius_km needs none" : ""));
        }
    }
}
