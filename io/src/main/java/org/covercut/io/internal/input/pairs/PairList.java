package org.covercut.io.internal.input.pairs;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.covercut.io.InputException;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.input.columns.ColumnNames;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.IdSet;
import org.covercut.io.internal.input.columns.YesNo;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableRow;
import org.covercut.io.internal.units.Length;
import org.covercut.io.internal.units.Unit;

/**
 * A table with one row for each pair.
 *
 * @param values the column of distances, or of yes and no; {@link Columns#NONE} if every pair that is listed covers
 */
record PairList(Columns columns, PairEnds.Ends ends, int values) implements PairLayout {
    static PairList of(Columns columns, KnownIds known) {
        PairEnds.Ends ends = new PairEnds(columns).choose(known);
        columns.take(Role.SITE, ends.site().column());
        columns.take(Role.CUSTOMER, ends.customer().column());
        return new PairList(
                columns, ends, columns.part() == Request.Part.COVERS ? takeAnswers(columns) : takeDistances(columns));
    }

    @Override
    public void forEach(Consumer<Pair> visitor) {
        PairCells cells = new PairCells(columns, values);
        columns.table()
                .forEach(row -> visitor.accept(new Pair(
                        row,
                        id(row, ends.site()),
                        id(row, ends.customer()),
                        values == Columns.NONE ? BigDecimal.ZERO : cells.read(row, values))));
    }

    @Override
    public boolean hasRowsOf(Role role) {
        return true;
    }

    @Override
    public IdSet ids(Role role) {
        return role == Role.SITE ? ends.siteIds() : ends.customerIds();
    }

    @Override
    public Optional<Unit> unit() {
        return columns.part() == Request.Part.COVERS ? Optional.empty() : unitOf(columns.name(values));
    }

    @Override
    public Optional<InputException> doubt() {
        return ends.doubt();
    }

    /** The travel times of r5 are in minutes. */
    private static Optional<Unit> unitOf(String name) {
        return Table.simplify(name).matches("traveltimep\\d+") ? Optional.of(Unit.MINUTE) : Unit.ofColumn(name);
    }

    /** A spatial join leaves the site empty where none covers. */
    private String id(TableRow row, PairEnds.End end) {
        return end.of(
                columns.part() == Request.Part.COVERS
                        ? columns.table().text(row, end.column())
                        : columns.table().requiredText(row, end.column()));
    }

    /**
     * By a usual name, then by a router's name, and then as the only numbers. The radius's unit tells times from
     * lengths.
     */
    private static int takeDistances(Columns columns) {
        Set<Integer> free = columns.untaken().boxed().collect(Collectors.toSet());
        Unit wanted = Optional.ofNullable(columns.request().radius())
                .map(Length::unit)
                .orElse(null);
        int column = columns.find(
                Role.DISTANCE,
                each -> free.contains(each)
                        && ColumnNames.suggestsDistances(columns.name(each))
                        && (Role.DISTANCE.isUsual(columns.name(each))
                                || !columns.table().profile(each).isText()),
                each -> (wanted != null
                                        && unitOf(columns.name(each))
                                                .filter(unit -> unit.isTime() == wanted.isTime())
                                                .isPresent()
                                ? 2
                                : 0)
                        + (Role.DISTANCE.isUsual(columns.name(each)) ? 1 : 0));
        if (column == Columns.NONE) {
            column = columns.find(
                    Role.DISTANCE,
                    each -> free.contains(each)
                            && columns.table().profile(each).isNumeric()
                            && !columns.name(each).isEmpty()
                            && !ColumnNames.suggestsIds(columns.name(each))
                            && (!MatrixColumns.isAttribute(columns, each)
                                    || (Role.COST.isUsual(columns.name(each))
                                            && !columns.request().takesCosts())),
                    each -> 0);
        }
        if (column == Columns.NONE) {
            throw columns.table()
                    .missingColumn(
                            "no column is named 'distance'; choose one with --distance-column, or give a list of the pairs that cover with --covers");
        }
        return columns.take(Role.DISTANCE, column);
    }

    /** A list may have all pairs, and a column that says which of them cover. */
    private static int takeAnswers(Columns columns) {
        Set<Integer> free = columns.untaken().boxed().collect(Collectors.toSet());
        int column = columns.find(
                Role.DISTANCE,
                each -> free.contains(each)
                        && !MatrixColumns.isAttribute(columns, each)
                        && !columns.name(each).isEmpty()
                        && !ColumnNames.suggestsIds(columns.name(each))
                        && !Table.simplify(columns.name(each)).startsWith("index")
                        && !columns.table().profile(each).values().isEmpty()
                        && columns.table().profile(each).values().stream()
                                .allMatch(cell -> YesNo.parse(cell).isPresent()),
                each -> 0);
        if (column != Columns.NONE
                && column != columns.findNamed(Role.DISTANCE)
                && !Table.simplify(columns.name(column)).matches(".*(cover|within|reach|value).*")
                && free.size() > 1) {
            throw columns.table()
                    .headerError("the column " + UserText.quote(columns.name(column))
                            + " could say which pairs cover, or every pair could." + " For the first, add "
                            + columns.flag(Role.DISTANCE, column) + "; for the second, remove the column");
        }
        if (column == Columns.NONE) {
            free.stream()
                    .map(columns::name)
                    .filter(ColumnNames::suggestsDistances)
                    .findFirst()
                    .ifPresent(
                            name -> columns.log()
                                    .warn(
                                            columns.table().file().name() + " has a column "
                                                    + UserText.quote(name)
                                                    + ", but under --covers every pair in it covers. To hold that against a radius, give it with --distances"));
        }
        return columns.take(Role.DISTANCE, column);
    }
}
