package org.covercut.io.internal.input.pairs;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.input.columns.ColumnNames;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.IdColumns;
import org.covercut.io.internal.input.columns.IdSet;
import org.covercut.io.internal.input.columns.Readings;
import org.covercut.io.internal.input.columns.YesNo;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.ColumnProfile;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableRow;

/** Tells the columns of a matrix apart: its rows' ids, their attributes, and one for each site or customer. */
final class MatrixColumns {
    private static final List<Role> ATTRIBUTES =
            List.of(Role.NAME, Role.WEIGHT, Role.COST, Role.RADIUS, Role.LAT, Role.LON, Role.GEOMETRY);
    private static final Pattern REMARKS =
            Pattern.compile("(remark|note|comment)s?|description|address|id|fid|objectid|geoid\\d*");

    private final Columns columns;
    private final Table table;
    private final KnownIds known;

    private MatrixColumns(Columns columns, KnownIds known) {
        this.columns = columns;
        this.known = known;
        table = columns.table();
    }

    static WideMatrix read(Columns columns, KnownIds known) {
        return new MatrixColumns(columns, known).read();
    }

    /** Whether a flag or its name says that the column is about its row alone. */
    static boolean isAttribute(Columns columns, int column) {
        String name = columns.name(column);
        return ATTRIBUTES.stream().anyMatch(role -> role.isUsual(name) || columns.findNamed(role) == column)
                || ColumnNames.isCapacity(name)
                || ColumnNames.suggestsWeights(name);
    }

    private WideMatrix read() {
        int siteIds = PairEnds.findNamed(columns, Role.SITE);
        int customerIds = PairEnds.findNamed(columns, Role.CUSTOMER);
        int ids = Math.max(siteIds, customerIds) != Columns.NONE ? Math.max(siteIds, customerIds) : findIds();
        boolean hasPositions = hasPositions();
        // R and pandas may have put unnamed row numbers before the ids.
        int[] values = columns.all()
                .filter(column ->
                        column != ids && !(column == 0 && columns.name(0).isEmpty()) && isPlace(column, hasPositions))
                .toArray();
        checkNames(values);
        checkRows(ids);
        IdSet rowIds = new IdSet();
        if (ids != Columns.NONE && !known.isEmpty()) {
            table.forEach(row -> rowIds.add(row.cell(ids)));
        }
        IdSet columnIds = IdSet.of(Arrays.stream(values).mapToObj(columns::name));
        Role rows = siteIds != Columns.NONE
                ? Role.SITE
                : customerIds != Columns.NONE ? Role.CUSTOMER : guessRows(rowIds, columnIds);
        if (ids == Columns.NONE) {
            columns.remark("row numbers as ids");
        }
        columns.take(rows, ids);
        columns.takeAll(values, WideMatrix.describe(columns, values.length, rows));
        return new WideMatrix(
                columns,
                rows,
                ids,
                List.of(),
                values,
                Arrays.stream(values).mapToObj(columns::name).toList(),
                rowIds,
                Optional.empty());
    }

    /**
     * A column named like ids, or the first; beside mere row numbers, a column of words. None if the first has
     * distances.
     */
    private int findIds() {
        int usual = IdColumns.find(columns, Role.CUSTOMER);
        ColumnProfile first = table.profile(0);
        if (usual > 0) {
            return usual;
        } else if (columns.name(0).isEmpty() && (first.countsFrom(0) || first.countsFrom(1))) {
            return columns.all()
                    .skip(1)
                    .limit(1)
                    .filter(column -> table.profile(column).isDistinct()
                            && !known.has(columns.name(column))
                            && !isAttribute(columns, column)
                            && (table.profile(column).isText()
                                    || (table.profile(column).isWhole()
                                            && joins(column)
                                            && (!joins(0) || ColumnNames.suggestsIds(columns.name(column))))))
                    .findFirst()
                    .orElse(0);
        }
        String corner = columns.name(0);
        double[] numbers = first.numbers().toArray();
        boolean ascends = IntStream.range(1, numbers.length).allMatch(row -> numbers[row - 1] < numbers[row]);
        if (usual == 0 || !first.isNumeric() || Role.DISTANCE.isUsual(corner) || ColumnNames.suggestsIds(corner)) {
            return 0;
        } else if (known.has(corner) || isAttribute(columns, 0)) {
            return Role.NAME.isUsual(corner) ? 0 : Columns.NONE;
        } else if (joins(0) || (first.isWhole() && first.isDistinct() && (ascends || standsApart(numbers)))) {
            return 0;
        } else if (!first.isWhole() && !ascends) {
            return Columns.NONE;
        }
        throw table.headerError("the column " + UserText.quote(corner)
                + " could hold the rows' ids or distances. For ids, add " + columns.flag(Role.CUSTOMER, 0) + " or "
                + columns.flag(Role.SITE, 0) + "; for distances, put a column of ids before it");
    }

    private boolean joins(int column) {
        return known.shareOf(IdSet.of(table.profile(column).values().stream())) > 0.5;
    }

    /** Whether all are far larger than the next column's numbers, as codes are beside distances. */
    private boolean standsApart(double[] numbers) {
        return table.columnNames().size() > 1
                && Arrays.stream(numbers).min().orElse(0)
                        > 2 * table.profile(1).numbers().max().orElse(0);
    }

    /** Sites may be named x, y and z, but hardly x and y alone among others. */
    private boolean hasPositions() {
        Predicate<Role> has = axis -> columns.all()
                .anyMatch(column -> axis.isUsual(columns.name(column)) && !known.has(columns.name(column)));
        boolean hasThem = has.test(Role.X)
                && has.test(Role.Y)
                && columns.all().noneMatch(column -> columns.name(column).matches("[wzWZ]"))
                && columns.all()
                        .skip(1)
                        .anyMatch(column -> !isAttribute(columns, column)
                                && !ColumnNames.suggestsCoordinates(columns.name(column)));
        if (hasThem && !known.sites().isPresent()) {
            columns.log()
                    .warn(
                            table.file().name()
                                    + ": the columns x and y are taken for positions. If they are sites, list the sites in a file for --sites");
        }
        return hasThem;
    }

    private boolean isPlace(int column, boolean hasPositions) {
        String name = columns.name(column);
        boolean isOther = isAttribute(columns, column)
                || ColumnNames.suggestsAmounts(name)
                || REMARKS.matcher(Table.simplify(name)).matches()
                || (column == table.columnNames().size() - 1 && Table.isTotal(name))
                || (hasPositions && (Role.X.isUsual(name) || Role.Y.isUsual(name)))
                || (table.profile(column).isText()
                        && table.profile(column).values().stream()
                                .noneMatch(cell -> YesNo.parse(cell).isPresent()));
        return !isOther
                || (known.has(name) && ATTRIBUTES.stream().noneMatch(role -> columns.findNamed(role) == column));
    }

    private void checkNames(int[] values) {
        if (values.length == 0) {
            throw table.missingColumn("this is neither a list of pairs nor a matrix");
        }
        Set<String> seen = new HashSet<>();
        for (int column : values) {
            String name = table.columnName(column);
            if (name.isEmpty() || !seen.add(name)) {
                throw table.headerError("the first row of a matrix names each of its columns once, but column "
                        + (column + 1) + (name.isEmpty() ? " has no name" : " repeats " + UserText.quote(name)));
            }
        }
    }

    /** A row of weights or costs above or below the distances would pass for a place. */
    private void checkRows(int ids) {
        for (TableRow row : ids == Columns.NONE ? List.<TableRow>of() : table.sample()) {
            String id = row.cell(ids);
            boolean isCosts = Role.COST.isUsual(id);
            if ((isCosts
                            || Role.WEIGHT.isUsual(id)
                            || ColumnNames.suggestsWeights(id)
                            || Table.simplify(id).equals("capacity"))
                    && !known.has(id)) {
                throw table.error(
                        row,
                        "the row " + UserText.quote(id)
                                + " seems to be no place, and a matrix has weights and costs only in a column. Move it to a file for "
                                + (isCosts ? "--sites" : "--customers") + "; if it is a place, list it in such a file");
            }
        }
    }

    /** The flag decides, then the ids of the other files, and then a column of weights or costs. */
    private Role guessRows(IdSet rowIds, IdSet columnIds) {
        Optional<Request.Part> flagged = columns.request().reading().origins();
        if (flagged.isPresent()) {
            return flagged.get() == Request.Part.SITES ? Role.SITE : Role.CUSTOMER;
        }
        boolean hasWeights = columns.all()
                .anyMatch(column -> column == columns.findNamed(Role.WEIGHT)
                        || Role.WEIGHT.isUsual(columns.name(column))
                        || ColumnNames.suggestsWeights(columns.name(column)));
        List<Role> best = new Readings<Role>(KnownIds.MARGIN)
                .add(Role.CUSTOMER, known.evidence(columnIds, rowIds) + (hasWeights ? 2 * KnownIds.MARGIN : 0), "")
                .add(
                        Role.SITE,
                        known.evidence(rowIds, columnIds)
                                + (columns.find(Role.COST) != Columns.NONE ? 2 * KnownIds.MARGIN : 0),
                        "")
                .best();
        if (best.size() > 1) {
            columns.log()
                    .warn(table.file().name() + " is read with a row for each customer and a column for each site."
                            + " To say which way round it is, add --origins customers or --origins sites");
        }
        return best.get(0);
    }
}
