package org.covercut.engine.internal.proof;

import java.util.List;
import org.covercut.engine.internal.sifting.ZeroHalfRow;
import org.covercut.model.internal.Row;
import org.jspecify.annotations.Nullable;

/**
 * What an LP solver offers as its proof, in floating point.
 *
 * @param rows each at its upper side
 * @param zeroHalves by row, the form that sifting holds it in, if any. Its multiplier is then half of the row's
 * @param ofCovers by customer, for sifting's cover rows; otherwise empty
 * @param ofBudget for the row of the costs as the model has them
 * @param isRay whether they show, without the objective, that there is no point at all
 */
@SuppressWarnings("ArrayRecordComponent")
public record Multipliers(
        List<Row> rows,
        List<@Nullable ZeroHalfRow> zeroHalves,
        double[] ofRows,
        double[] ofCovers,
        double ofBudget,
        boolean isRay) {}
