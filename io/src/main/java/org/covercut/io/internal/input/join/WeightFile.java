package org.covercut.io.internal.input.join;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.ExampleIds;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Customers;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.IdColumns;
import org.covercut.io.internal.input.places.Omissions;
import org.covercut.io.internal.input.places.WeightColumn;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Customers with the weights of another file, which has exactly one row for each of them, joined by id. */
public final class WeightFile implements Customers {
    private final Table table;
    private final Customers customers;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final @Nullable Omissions omissions;
    private long lastLine = 1;

    private static final class Entry {
        final @Nullable BigDecimal weight;
        final long line;
        boolean used;

        Entry(@Nullable BigDecimal weight, long line) {
            this.weight = weight;
            this.line = line;
        }
    }

    public WeightFile(Columns columns, Customers customers) {
        table = columns.table();
        this.customers = customers;
        int width = table.columnNames().size();
        omissions = columns.request().reading().skipsIncomplete()
                ? new Omissions(table.file(), "customers with no weight")
                : null;
        int ids = width == 1 ? Columns.NONE : IdColumns.takeJoined(columns, Role.CUSTOMER);
        int named = columns.find(Role.WEIGHT);
        if (named == Columns.NONE && width != 2) {
            throw columns.missing("no column is named 'weight'; choose one with --weight-column", "--weight-column 1");
        } else if (width == 1) {
            columns.remark("row numbers as ids");
        }
        WeightColumn weights =
                new WeightColumn(columns, columns.take(Role.WEIGHT, named == Columns.NONE ? 1 - ids : named));
        table.forEach(row -> {
            String id = ids == Columns.NONE ? Integer.toString(entries.size() + 1) : table.requiredText(row, ids);
            Entry earlier = entries.put(id, new Entry(weights.read(row), row.line()));
            if (earlier != null) {
                throw table.error(row, "the id " + UserText.quote(id) + " is repeated from line " + earlier.line);
            }
            lastLine = row.line();
        });
    }

    @Override
    public void forEach(Consumer<? super Customer> visitor) {
        ExampleIds unweighted = new ExampleIds();
        long[] count = {0};
        customers.forEach(customer -> {
            count[0]++;
            Entry entry = entries.get(customer.id());
            entry = entry == null ? entries.get(customer.id() + ".0") : entry;
            if (entry != null) {
                entry.used = true;
            }
            if (entry != null && entry.weight != null) {
                visitor.accept(customer.withWeight(entry.weight));
            } else if (omissions != null) {
                omissions.add(customer.id());
            } else {
                unweighted.add(customer.id());
            }
        });
        // The customers' own file may have had some left out, whose weights are then spare.
        if (omissions != null && entries.values().stream().anyMatch(entry -> entry.used && entry.weight != null)) {
            omissions.report();
            return;
        }
        String lack = "no weight for " + unweighted.count() + " of " + count[0] + " customers, such as " + unweighted;
        entries.forEach((id, entry) -> {
            if (!entry.used) {
                throw BadInput.at(
                        table.file().name(),
                        entry.line,
                        "no customer has the id " + UserText.quote(id)
                                + (unweighted.count() > 0 ? ", and there is " + lack : ""));
            }
        });
        if (unweighted.count() > 0) {
            throw BadInput.at(table.file().name(), lastLine, "the file ends with " + lack + Omissions.ADVICE);
        } else if (omissions != null) {
            throw BadInput.in(table.file().name(), "it has a weight for no customer");
        }
    }
}
