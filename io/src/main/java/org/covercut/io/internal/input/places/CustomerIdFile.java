package org.covercut.io.internal.input.places;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.format.Tables;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableHints;

/** Reads the ids of some customers: a column of a table, or a bare list with one on each line. */
public final class CustomerIdFile {
    private CustomerIdFile() {}

    /** {@code flagged} are the names that flags give the customers' ids. */
    public static Set<String> read(InputFile file, List<String> flagged) {
        Predicate<String> isFlagged =
                name -> flagged.stream().map(Table::simplify).anyMatch(Table.simplify(name)::equals);
        Predicate<String> isUsual =
                name -> Role.CUSTOMER.isUsual(name) || Table.simplify(name).matches("id|node");
        Table table = Tables.open(file, hints(isFlagged.or(isUsual), TableHints.FirstRow.HEADER));
        String advice = "choose one with --customer-column";
        OptionalInt column = table.findColumn(isFlagged, advice);
        column = column.isPresent() ? column : table.findColumn(isUsual, advice);
        if (column.isEmpty() && table.columnNames().size() > 1) {
            throw table.missingColumn("no column is named 'id'; " + advice);
        }
        Table list = column.isPresent() ? table : Tables.open(file, hints(any -> false, TableHints.FirstRow.DATA));
        int ids = column.orElse(0);
        Set<String> found = new LinkedHashSet<>();
        list.forEach(row -> found.add(list.requiredText(row, ids)));
        return found;
    }

    private static TableHints hints(Predicate<String> isExpected, TableHints.FirstRow firstRow) {
        return new TableHints("must-cover", List.of(), isExpected, firstRow, Optional.empty(), Optional.empty());
    }
}
