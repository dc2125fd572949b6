package org.covercut.io.internal.input.columns;

import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.Table;

/**
 * Finds the ids of a file of sites or of customers from the file alone. {@link ListedIds} weighs another file's too.
 */
public final class IdColumns {
    private IdColumns() {}

    /** By a usual name; failing one, the unnamed row labels of R and pandas, or the ids of GTFS or a gazetteer. */
    public static int find(Columns columns, Role role) {
        // Beside a column of ids, one named like "facility" holds the names.
        int usual = columns.find(
                role,
                column -> isUsual(columns.name(column), role),
                column -> (columns.table().profile(column).isDistinct() ? 2 : 0)
                        + (namesIds(columns.name(column)) ? 1 : 0));
        if (usual != Columns.NONE || columns.name(0).isEmpty()) {
            return Math.max(0, usual);
        }
        boolean isCensus = columns.all()
                .anyMatch(column -> Table.simplify(columns.name(column)).startsWith("intpt"));
        return columns.find(
                role,
                column -> Table.simplify(columns.name(column)).matches(isCensus ? "geoid\\d*" : "stopid"),
                column -> 0);
    }

    /** The ids, in a file that is joined to another by them. Row numbers will not do there, but names will. */
    public static int takeJoined(Columns columns, Role role) {
        int column = find(columns, role);
        if (column == Columns.NONE) {
            column = columns.find(Role.NAME);
        }
        if (column == Columns.NONE) {
            column = columns.find(
                    role, each -> Table.simplify(columns.name(each)).matches("geoid\\d*"), each -> 0);
        }
        if (column == Columns.NONE) {
            throw columns.missing(
                    "no column is named 'id'; add a header, or choose one with " + role.flag(),
                    role.flag() + " 1"
                            + (columns.part() == Request.Part.WEIGHTS
                                    ? " --weight-column 2"
                                    : " --no-header " + columns.part().label()));
        }
        return columns.take(role, column);
    }

    /** The names: by the usual name, or else GTFS's, or else a column named like "facility" that is not the ids. */
    static int findNames(Columns columns, Role role, int ids) {
        int usual = columns.find(Role.NAME);
        return usual != Columns.NONE
                ? usual
                : columns.untaken()
                        .filter(column -> column != ids
                                && (Table.simplify(columns.name(column)).equals("stopname")
                                        || (role.isUsual(columns.name(column)) && !namesIds(columns.name(column)))))
                        .findFirst()
                        .orElse(Columns.NONE);
    }

    static boolean isUsual(String name, Role role) {
        return role.isUsual(name) || Columns.ID_NAMES.contains(Table.simplify(name));
    }

    private static boolean namesIds(String name) {
        return Table.simplify(name).matches(".*id|node");
    }
}
