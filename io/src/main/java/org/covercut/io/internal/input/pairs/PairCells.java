package org.covercut.io.internal.input.pairs;

import java.math.BigDecimal;
import java.util.Set;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.YesNo;
import org.covercut.io.internal.input.request.ReadingOptions;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.table.ColumnProfile;
import org.covercut.io.internal.table.Numbers;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableRow;
import org.jspecify.annotations.Nullable;

/** Reads the cells that say how far apart a pair is, or under {@code --covers}, whether it covers. */
final class PairCells {
    private static final Set<String> DASHES = Set.of("-", "--", "–", "—");

    private final Table table;
    private final Numbers numbers;
    private final ReadingOptions options;
    private final boolean isYesOrNo;

    PairCells(Columns columns, int... valueColumns) {
        table = columns.table();
        numbers = table.numbers(valueColumns);
        options = columns.request().reading();
        isYesOrNo = columns.part() == Request.Part.COVERS;
    }

    /** As {@link Pair#distance}. */
    @Nullable
    BigDecimal read(TableRow row, int column) {
        String cell = row.cell(column);
        if (isYesOrNo) {
            return YesNo.parse(table.text(row, column))
                            .orElseThrow(() -> table.error(
                                    row,
                                    column,
                                    UserText.quote(cell)
                                            + " is neither 0 nor 1; give distances with --distances and --radius"))
                    ? BigDecimal.ZERO
                    : null;
        }
        BigDecimal distance = ColumnProfile.isMissing(cell) || DASHES.contains(cell) ? null : numbers.read(row, column);
        if (distance == null || options.isNoData(distance)) {
            return null;
        } else if (distance.signum() < 0) {
            throw table.error(
                    row,
                    column,
                    UserText.quote(cell) + " is negative; if it stands for no route, add --no-data "
                            + Decimals.format(distance));
        }
        return distance;
    }
}
