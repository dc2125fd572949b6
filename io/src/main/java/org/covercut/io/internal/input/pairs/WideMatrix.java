package org.covercut.io.internal.input.pairs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.covercut.io.InputException;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.input.columns.ColumnNames;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.IdSet;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.RepeatedIds;
import org.covercut.io.internal.table.RowSource;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.units.Unit;

/**
 * A table with a row for each customer and a column for each site, or the other way round.
 *
 * @param rows what the rows are
 * @param idColumn {@link Columns#NONE} if the rows have no ids; they then take {@code givenIds}, or else their numbers
 */
@SuppressWarnings("ArrayRecordComponent")
record WideMatrix(
        Columns columns,
        Role rows,
        int idColumn,
        List<String> givenIds,
        int[] valueColumns,
        List<String> columnIds,
        IdSet rowIds,
        Optional<InputException> doubt)
        implements PairLayout {

    static String describe(Columns columns, int count, Role rows) {
        return (columns.part() == Request.Part.COVERS ? "cover" : "distances") + " from a column for each of " + count
                + (rows == Role.SITE ? " customers" : " sites");
    }

    @Override
    public void forEach(Consumer<Pair> visitor) {
        Table table = columns.table();
        PairCells cells = new PairCells(columns, valueColumns);
        boolean siteRows = rows == Role.SITE;
        RepeatedIds ids = new RepeatedIds(table.file(), siteRows ? "site" : "customer", true);
        int[] count = {0};
        table.forEach(row -> {
            int number = count[0]++;
            String id = idColumn != Columns.NONE
                    ? table.requiredText(row, idColumn)
                    : givenIds.isEmpty() ? Integer.toString(number + 1) : givenIds.get(number);
            try {
                if (row.length() == 1
                        && table.columnNames().size() > 1
                        && table.delimiter().isPresent()) {
                    throw table.error(row, UserText.quote(row.cell(0)) + " stands alone, without even empty cells");
                }
                ids.add(id, row.line());
                for (int k = 0; k < valueColumns.length; k++) {
                    String other = columnIds.get(k);
                    visitor.accept(new Pair(
                            row, siteRows ? id : other, siteRows ? other : id, cells.read(row, valueColumns[k])));
                }
            } catch (InputException bad) {
                throw valueColumns.length < 2
                                || valueColumns.length > 3
                                || !String.valueOf(bad.getMessage())
                                        .startsWith(table.file().name() + ", ")
                        ? bad
                        : new InputException(
                                bad.getMessage() + ". The file is read as a matrix; if it lists pairs, give"
                                        + " --site-column, --customer-column and --distance-column");
            }
        });
    }

    @Override
    public boolean hasRowsOf(Role role) {
        return role == rows;
    }

    @Override
    public IdSet ids(Role role) {
        return role == rows ? rowIds : IdSet.of(columnIds.stream());
    }

    /** The corner may say what the matrix holds. */
    @Override
    public Optional<Unit> unit() {
        return columns.table()
                .waypoints()
                .map(RowSource.Waypoints::unit)
                .orElseGet(() ->
                        Role.DISTANCE.isUsual(columns.name(0)) ? Unit.ofColumn(columns.name(0)) : Optional.empty());
    }

    /** A column such as "pop" is no site, and has no other business in a matrix. */
    @Override
    public int takeWeights() {
        int usual = columns.take(Role.WEIGHT);
        Set<Integer> free = columns.untaken().boxed().collect(Collectors.toSet());
        return usual != Columns.NONE
                ? usual
                : columns.take(
                        Role.WEIGHT,
                        columns.find(
                                Role.WEIGHT,
                                column -> free.contains(column) && ColumnNames.suggestsWeights(columns.name(column)),
                                column -> 0));
    }

    @Override
    public boolean isByPosition(Role role) {
        return role == rows && idColumn == Columns.NONE;
    }

    @Override
    public PairLayout joinedTo(Function<Role, List<Place>> files) {
        List<String> ids = idColumn == Columns.NONE
                ? files.apply(rows).stream().map(Place::id).toList()
                : List.of();
        if (ids.isEmpty()) {
            return this;
        }
        long count = BareMatrix.countRows(columns.table());
        String kind = rows == Role.SITE ? "sites" : "customers";
        if (count != ids.size()) {
            throw columns.table()
                    .headerError("its " + count + " rows have no ids, and so cannot be matched to the " + ids.size()
                            + " " + kind);
        }
        columns.log()
                .warn(columns.table().file().name() + ": its rows have no ids, and are taken to be in the order of the "
                        + kind + "' file");
        return new WideMatrix(columns, rows, idColumn, ids, valueColumns, columnIds, rowIds, doubt);
    }
}
