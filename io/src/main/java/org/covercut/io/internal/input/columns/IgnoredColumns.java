package org.covercut.io.internal.input.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.ColumnProfile;
import org.covercut.io.internal.table.Table;

/** Warns of columns that were not read, but would change the problem if they were meant. */
final class IgnoredColumns {
    private static final Pattern EXISTING =
            Pattern.compile("(is)?(existing|exists|current|open|built|alreadyopen)(site|facility)?");
    private static final Pattern REQUIRED =
            Pattern.compile("(is)?(required|require|mustopen|mandatory|fixed|forced|predefined.*)");

    private static final Pattern BREAK =
            Pattern.compile("value|contour|tobreak|range|time|minutes|isochrone|cutoff|costlevel|aamins|aameters");

    private final Columns columns;
    private final int[] ignored;

    IgnoredColumns(Columns columns) {
        this.columns = columns;
        ignored = columns.untaken().toArray();
    }

    void warnOfCapacities() {
        first(column -> ColumnNames.isCapacity(columns.name(column)))
                .ifPresent(column -> warn(
                        column, "but Covercut does not model capacity: an open site covers everybody in its reach"));
    }

    void warnOfMarkedSites() {
        for (Role role : List.of(Role.EXISTING, Role.REQUIRED)) {
            if (columns.findNamed(role) == Columns.NONE) {
                // A column of kinds may be taken for one role, and mark the other too.
                columns.all()
                        .filter(column -> (Arrays.binarySearch(ignored, column) >= 0
                                        || column == columns.findNamed(Role.EXISTING)
                                        || column == columns.findNamed(Role.REQUIRED))
                                && marks(column, role))
                        .findFirst()
                        .ifPresent(column -> warn(
                                column,
                                "which seems to say " + role.content() + ", but it is not read so without "
                                        + columns.flag(role, column)));
            }
        }
    }

    /** A router gives each place an area for each break that it was asked for. */
    void warnOfNestedAreas() {
        first(column -> {
                    if (!columns.request().byServiceAreas()
                            || !BREAK.matcher(Table.simplify(columns.name(column)))
                                    .matches()) {
                        return false;
                    }
                    ColumnProfile cells = columns.table().profile(column);
                    return cells.distinctCount() > 1 && !cells.isDistinct();
                })
                .ifPresent(
                        column -> warn(
                                column,
                                "which seems to give each place several areas, but each area counts as a site of its own. Keep those of one value"));
    }

    /** For when every customer weighs 1. */
    void warnOfWeights() {
        first(column -> ColumnNames.suggestsWeights(columns.name(column))
                        && columns.table().profile(column).numbers().count() > 0)
                .or(() -> first(column ->
                        (columns.part() == Request.Part.CUSTOMERS || ColumnNames.suggestsAmounts(columns.name(column)))
                                && couldBeWeights(column)))
                .ifPresent(column -> warn(
                        column,
                        "but every customer weighs 1. If it holds the weights, add "
                                + columns.flag(Role.WEIGHT, column)));
    }

    /** For when rows go by their numbers, which a reader could take for the file's own ids. */
    void warnOfIds(Role role, int firstNumber) {
        first(column -> {
                    ColumnProfile cells = columns.table().profile(column);
                    return cells.isWhole()
                            && cells.isDistinct()
                            && !cells.countsFrom(firstNumber)
                            && ColumnNames.suggestsIds(columns.name(column));
                })
                .ifPresent(column -> warn(
                        column,
                        "but its rows go by their numbers from " + firstNumber
                                + ", which could pass for those ids. To use them, add " + columns.flag(role, column)));
    }

    private boolean couldBeWeights(int column) {
        String name = columns.name(column);
        ColumnProfile cells = columns.table().profile(column);
        return cells.isNumeric()
                && !name.isEmpty()
                && !ColumnNames.suggestsIds(name)
                && !ColumnNames.suggestsCoordinates(name)
                && !Role.COST.isUsual(name)
                && !Role.RADIUS.isUsual(name)
                && !ColumnNames.isCapacity(name)
                && !Role.NAME.isUsual(name)
                && !cells.countsFrom(0)
                && !cells.countsFrom(1);
    }

    private boolean marks(int column, Role role) {
        boolean isNamedSo = (role == Role.EXISTING ? EXISTING : REQUIRED)
                .matcher(Table.simplify(columns.name(column)))
                .matches();
        return columns.table().profile(column).values().stream()
                        .anyMatch(cell -> cell.equalsIgnoreCase(role.name())
                                || (isNamedSo && YesNo.parse(cell).orElse(false)))
                || (isNamedSo && columns.table().isLongerThanSample());
    }

    private Optional<Integer> first(IntPredicate test) {
        return Arrays.stream(ignored).filter(test).boxed().findFirst();
    }

    private void warn(int column, String rest) {
        columns.log()
                .warn(columns.table().file().name() + " has a column " + UserText.quote(columns.name(column)) + ", "
                        + rest);
    }
}
