package org.covercut.io.internal.input.places;

import java.math.BigDecimal;
import org.covercut.io.InputException;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.request.ReadingOptions;
import org.covercut.io.internal.table.ColumnProfile;
import org.covercut.io.internal.table.Numbers;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableRow;
import org.jspecify.annotations.Nullable;

/** A column of weights, in which some may be missing. */
public final class WeightColumn {
    private final Table table;
    private final int column;
    private final Numbers numbers;
    private final ReadingOptions options;

    public WeightColumn(Columns columns, int column) {
        table = columns.table();
        this.column = column;
        numbers = table.numbers(column);
        options = columns.request().reading();
    }

    /** Null if the row has none and such customers are left out. */
    public @Nullable BigDecimal read(TableRow row) {
        BigDecimal weight;
        try {
            weight = options.skipsIncomplete() && isMissing(row) ? null : numbers.read(row, column);
        } catch (InputException bad) {
            throw isMissing(row) ? new InputException(bad.getMessage() + Omissions.ADVICE) : bad;
        }
        boolean isNoData = weight != null && options.isNoData(weight);
        if (isNoData && !options.skipsIncomplete()) {
            throw table.error(row, column, UserText.quote(row.cell(column)) + " stands for no data" + Omissions.ADVICE);
        }
        return isNoData ? null : weight;
    }

    private boolean isMissing(TableRow row) {
        return ColumnProfile.isMissing(row.cell(column)) || row.cell(column).matches("[-.]");
    }
}
