package org.covercut.io.internal.input.places;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.covercut.io.internal.ExampleIds;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.format.Tables;
import org.covercut.io.internal.table.ColumnProfile;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableHints;
import org.covercut.io.internal.table.TableRow;

/** Reads a table of limits by group, with the columns group, min and max. */
public final class GroupFile {
    private static final List<String> LEAST = List.of("min", "minimum", "least");
    private static final List<String> MOST = List.of("max", "maximum", "most");

    /** The limits of one group. An empty cell sets none. */
    public record Limit(OptionalInt least, OptionalInt most) {}

    private GroupFile() {}

    /** By group, each of which must be a known one. Their column may also have one of the sites' own names for it. */
    public static Map<String, Limit> read(InputFile file, List<String> columnNames, Set<String> known) {
        List<String> names =
                Stream.concat(Stream.of("group"), columnNames.stream()).toList();
        Table table = Tables.open(
                file,
                TableHints.expecting(
                        Stream.of(names, LEAST, MOST).flatMap(List::stream).toList()));
        int groups = find(table, names).orElseThrow(() -> table.missingColumn("no column is named 'group'"));
        OptionalInt least = find(table, LEAST);
        OptionalInt most = find(table, MOST);
        if (least.isEmpty() && most.isEmpty()) {
            throw table.missingColumn("no column is named 'min' or 'max'");
        }
        Map<String, Limit> limits = new LinkedHashMap<>();
        table.forEach(row -> {
            String group = table.requiredText(row, groups);
            Limit limit = new Limit(count(table, row, least), count(table, row, most));
            if (!known.contains(group)) {
                throw table.error(
                        row,
                        "no site is in the group " + UserText.quote(group) + "; theirs are such as "
                                + ExampleIds.of(known.stream()));
            } else if (limit.least().orElse(0) > limit.most().orElse(Integer.MAX_VALUE)) {
                throw table.error(row, "the minimum of " + UserText.quote(group) + " is over its maximum");
            } else if (limits.put(group, limit) != null) {
                throw table.error(row, "the group " + UserText.quote(group) + " is repeated");
            }
        });
        return limits;
    }

    private static OptionalInt find(Table table, List<String> names) {
        return names.stream()
                .map(table::findColumn)
                .filter(OptionalInt::isPresent)
                .findFirst()
                .orElse(OptionalInt.empty());
    }

    private static OptionalInt count(Table table, TableRow row, OptionalInt column) {
        if (column.isEmpty() || ColumnProfile.isMissing(row.cell(column.getAsInt()))) {
            return OptionalInt.empty();
        }
        try {
            return OptionalInt.of(table.numbers(column.getAsInt())
                    .readNonNegative(row, column.getAsInt())
                    .intValueExact());
        } catch (ArithmeticException notWhole) {
            throw table.error(
                    row, column.getAsInt(), UserText.quote(row.cell(column.getAsInt())) + " is not a number of sites");
        }
    }
}
