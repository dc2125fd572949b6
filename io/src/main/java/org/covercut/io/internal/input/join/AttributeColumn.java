package org.covercut.io.internal.input.join;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.covercut.io.InputException;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableRow;
import org.jspecify.annotations.Nullable;

/** A number for each site or customer, which tables of distances may repeat in every row about it. */
final class AttributeColumn {
    private final String meaning;
    private final List<@Nullable BigDecimal> values = new ArrayList<>();
    private @Nullable Table firstTable;

    /** Takes the value of a row for its owner. */
    interface Reader {
        void read(TableRow row, int owner, String id);
    }

    AttributeColumn(String meaning) {
        this.meaning = meaning;
    }

    /** Whether any table has had the column. */
    boolean isPresent() {
        return firstTable != null;
    }

    /** A value must be the same as in any row before. {@code cell} gives null for none. */
    Reader from(Table table, Function<TableRow, @Nullable BigDecimal> cell) {
        firstTable = firstTable == null ? table : firstTable;
        // The pairs of a matrix's row come one after another.
        long[] last = {-1, -1};
        return (row, owner, id) -> {
            if (row.line() != last[0] || owner != last[1]) {
                last[0] = row.line();
                last[1] = owner;
                put(
                        owner,
                        cell.apply(row),
                        conflict -> table.error(row, "the " + meaning + " of " + UserText.quote(id) + conflict));
            }
        };
    }

    /** Null if no row gave the owner one. */
    @Nullable
    BigDecimal find(int owner) {
        return owner < values.size() ? values.get(owner) : null;
    }

    BigDecimal of(int owner, String id) {
        BigDecimal value = find(owner);
        if (value == null) {
            throw BadInput.in(file().name(), "it has no row with a " + meaning + " for " + UserText.quote(id));
        }
        return value;
    }

    InputFile file() {
        return Objects.requireNonNull(firstTable).file();
    }

    private void put(int owner, @Nullable BigDecimal value, Function<String, InputException> refusal) {
        while (values.size() <= owner) {
            values.add(null);
        }
        BigDecimal earlier = value == null ? null : values.set(owner, value);
        if (value != null && earlier != null && earlier.compareTo(value) != 0) {
            throw refusal.apply(" is " + Decimals.format(value) + " here, but " + Decimals.format(earlier) + " above");
        }
    }
}
