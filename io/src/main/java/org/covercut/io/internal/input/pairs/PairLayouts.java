package org.covercut.io.internal.input.pairs;

import java.util.Arrays;
import java.util.List;
import org.covercut.io.internal.input.columns.ColumnNames;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.IdSet;
import org.covercut.io.internal.input.columns.YesNo;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.ColumnProfile;
import org.covercut.io.internal.table.Table;

/** Tells a list of pairs from a matrix: by the names of its columns, their types, and the other files' ids. */
public final class PairLayouts {
    /** With more columns than this that have no known name, a table is no list. */
    private static final int WIDEST_UNNAMED_LIST = 8;

    private final Columns columns;
    private final Table table;
    private final KnownIds known;

    private PairLayouts(Columns columns, KnownIds known) {
        this.columns = columns;
        this.known = known;
        table = columns.table();
    }

    public static PairLayout choose(Columns columns, KnownIds known) {
        PairLayouts layouts = new PairLayouts(columns, known);
        if (columns.table().waypoints().isPresent()) {
            return new BareMatrix(columns);
        }
        layouts.checkHeader();
        return layouts.isList()
                ? PairList.of(columns, known)
                : columns.table().isNumbered() ? new BareMatrix(columns) : MatrixColumns.read(columns, known);
    }

    /** A first row of numbers alone could be ids or distances, unless another file has those ids. */
    private void checkHeader() {
        List<String> names = table.columnNames();
        boolean isAllNumbers = names.stream().allMatch(ColumnProfile::isNumber);
        boolean hasIds = known.shareOf(IdSet.of(names.stream().skip(1))) == 1;
        boolean endsLikeAPair = names.size() == 3
                && ColumnProfile.isNumber(names.get(2))
                && !ColumnProfile.isNumber(names.get(1))
                && !table.profile(1).isNumeric();
        if (table.seemsToLackHeader()
                && !names.get(0).isEmpty()
                && (isAllNumbers || endsLikeAPair)
                && (!hasIds || repeats(0))) {
            String part = columns.part().label();
            throw table.headerError(
                    "the file seems to have no header. If it lists pairs, give its columns by number, as with --customer-column 1 --site-column 2"
                            + (part.equals("covers") ? "" : " --distance-column 3")
                            + ". If it is a bare matrix, add --no-header " + part
                            + ". If the first row has ids, write 'customer' or 'site' in its first cell");
        }
    }

    private boolean isList() {
        if ((PairEnds.findNamed(columns, Role.SITE) != Columns.NONE
                        && PairEnds.findNamed(columns, Role.CUSTOMER) != Columns.NONE)
                || PairEnds.hasOriginAndDestination(columns)
                || columns.findNamed(Role.DISTANCE) != Columns.NONE) {
            return true;
        } else if (columns.all()
                .skip(1)
                .anyMatch(column -> Role.DISTANCE.isUsual(columns.name(column)) && !known.has(columns.name(column)))) {
            // The corner of a matrix may say what it holds, but no other cell.
            return true;
        } else if (table.columnNames().size() > WIDEST_UNNAMED_LIST) {
            return false;
        }
        int[] ids = PairEnds.idColumns(columns)
                .filter(column -> table.isNumbered() || !known.has(columns.name(column)))
                .toArray();
        long words = Arrays.stream(ids)
                .filter(column -> table.profile(column).isText())
                .count();
        long joining = Arrays.stream(ids)
                .filter(column -> known.shareOf(IdSet.of(table.profile(column).values().stream())) == 1)
                .count();
        long numeric = columns.all()
                .filter(column -> table.profile(column).isNumeric() && !MatrixColumns.isAttribute(columns, column))
                .count();
        boolean hasMeasure = columns.all()
                .anyMatch(column -> ColumnNames.suggestsDistances(columns.name(column))
                        && !known.has(columns.name(column))
                        && (column > 0 || (Role.DISTANCE.isUsual(columns.name(0)) && words > 0))
                        && table.profile(column).isNumeric());
        boolean isCovers = columns.part() == Request.Part.COVERS;
        if (isCovers
                && Arrays.stream(ids).filter(column -> !isYesOrNo(column)).count() > 1
                && (words > 1 || columns.all().noneMatch(this::isYesOrNo))) {
            return columns.all().filter(this::isYesOrNo).count() < 2;
        }
        return ids.length > 1
                && !isCovers
                && (hasMeasure
                        || (words > 1 && numeric == 1)
                        || (repeats(ids[0]) && ids[0] == 0 && (numeric + words == 3 || joining > 1))
                        || (joining > 1
                                && numeric + words == 3
                                && !known.has(columns.name(table.columnNames().size() - 1))));
    }

    private boolean isYesOrNo(int column) {
        return table.profile(column).values().stream()
                .allMatch(cell -> YesNo.parse(cell).isPresent());
    }

    /** A matrix has each of its rows once. */
    private boolean repeats(int column) {
        ColumnProfile cells = table.profile(column);
        return cells.couldBeIds()
                && 4 * cells.distinctCount() <= 3L * cells.values().size();
    }
}
