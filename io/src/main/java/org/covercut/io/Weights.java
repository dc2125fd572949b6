package org.covercut.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Weights that replace an instance's own. Each list is in the order of the customers. */
public final class Weights {
    private static final List<String> USUAL_ID_NAMES = List.of("id", "customer", "customer_id", "node");
    private static final List<String> USUAL_WEIGHT_NAMES = List.of("weight", "demand", "population");
    private static final int MISSING_IDS_SHOWN = 3;

    private Weights() {}

    /** +1 for the first, third… customer and −1 for the rest. */
    public static List<BigDecimal> alternating(int customerCount) {
        List<BigDecimal> weights = new ArrayList<>();
        for (int customer = 0; customer < customerCount; customer++) {
            weights.add(BigDecimal.valueOf(customer % 2 == 0 ? 1 : -1));
        }
        return weights;
    }

    /**
     * Reads a CSV file with exactly one row for each customer, joined by id.
     *
     * @param idName the column of ids, or null to find it by its usual names
     * @param weightName the column of weights, or null to find it likewise
     * @param log is told which columns were taken
     * @throws InputException if the file cannot be read or does not match the customers
     */
    public static List<BigDecimal> read(
            Path file,
            List<String> customerIds,
            @Nullable String idName,
            @Nullable String weightName,
            Consumer<String> log) {
        List<String> expected = new ArrayList<>(idName == null ? USUAL_ID_NAMES : List.of(idName));
        expected.addAll(weightName == null ? USUAL_WEIGHT_NAMES : List.of(weightName));
        Table table = Table.read(file, expected);
        OptionalInt idColumn = idName == null ? findIdColumn(table) : OptionalInt.of(table.column(idName));
        int weightColumn = weightName == null ? findWeightColumn(table, idColumn) : table.column(weightName);
        List<String> names = table.columnNames();
        String idSource =
                idColumn.isPresent() ? "column " + InputException.quote(names.get(idColumn.getAsInt())) : "row numbers";
        log.accept(file + ": weights from column " + InputException.quote(names.get(weightColumn)) + ", ids from "
                + idSource);

        List<BigDecimal> weights = table.decimals(weightColumn);
        Map<String, Integer> rowOfId = indexRows(table, idColumn, new HashSet<>(customerIds));
        List<String> missing =
                customerIds.stream().filter(id -> !rowOfId.containsKey(id)).toList();
        if (!missing.isEmpty()) {
            String some = missing.stream()
                    .limit(MISSING_IDS_SHOWN)
                    .map(InputException::quote)
                    .collect(Collectors.joining(", "));
            throw table.errorAtEnd("the file ends with no weight for " + missing.size() + " of " + customerIds.size()
                    + " customers, such as " + some);
        }
        return customerIds.stream().map(rowOfId::get).map(weights::get).toList();
    }

    /** Empty for a file of one column, whose rows are numbered from 1. */
    private static OptionalInt findIdColumn(Table table) {
        OptionalInt named = table.findColumn(USUAL_ID_NAMES, "choose one with --customer-column");
        if (named.isPresent() || table.columnNames().size() == 1) {
            return named;
        }
        // R and pandas write their row labels under an empty name.
        if (table.columnNames().get(0).isEmpty()) {
            return OptionalInt.of(0);
        }
        throw table.missingColumn("no column is named 'id'; add a header, or choose one with --customer-column");
    }

    private static int findWeightColumn(Table table, OptionalInt idColumn) {
        OptionalInt named = table.findColumn(USUAL_WEIGHT_NAMES, "choose one with --weight-column");
        if (named.isPresent()) {
            return named.getAsInt();
        }
        if (idColumn.isPresent() && table.columnNames().size() == 2) {
            return 1 - idColumn.getAsInt();
        }
        throw table.missingColumn("no column is named 'weight'; choose one with --weight-column");
    }

    private static Map<String, Integer> indexRows(Table table, OptionalInt idColumn, Set<String> customerIds) {
        Map<String, Integer> rowOfId = new HashMap<>();
        List<Table.Row> rows = table.rows();
        for (int index = 0; index < rows.size(); index++) {
            Table.Row row = rows.get(index);
            String id =
                    idColumn.isPresent() ? table.requiredText(row, idColumn.getAsInt()) : Integer.toString(index + 1);
            if (!customerIds.contains(id)) {
                throw table.error(row, "no customer has the id " + InputException.quote(id));
            }
            Integer earlier = rowOfId.putIfAbsent(id, index);
            if (earlier != null) {
                throw table.error(
                        row,
                        "the id " + InputException.quote(id) + " is repeated from line "
                                + rows.get(earlier).line());
            }
        }
        return rowOfId;
    }
}
