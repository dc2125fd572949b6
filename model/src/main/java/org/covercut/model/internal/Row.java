package org.covercut.model.internal;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The inequality Σ coefficient · column ≤ limit over the columns of a {@link Model}. It is in whole numbers, so that
 * fixing and merging columns never rounds. Immutable: the arrays are shared and must not be changed.
 */
public final class Row {
    private final int[] columns;
    private final int[] coefficients;
    private final long limit;
    private final int hash;

    Row(int[] columns, int[] coefficients, long limit) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.limit = limit;
        long sum = limit;
        for (int k = 0; k < columns.length; k++) {
            sum += HashCommon.mix(columns[k] + 1L) * coefficients[k] ^ columns[k];
        }
        hash = Long.hashCode(sum);
    }

    /** The columns with a nonzero coefficient, ascending. */
    public int[] columns() {
        return columns;
    }

    public int[] coefficients() {
        return coefficients;
    }

    public long limit() {
        return limit;
    }

    /** By how much the point exceeds the limit; negative where the row is slack. */
    public double violation(double[] point) {
        double activity = 0;
        for (int k = 0; k < columns.length; k++) {
            activity += coefficients[k] * point[columns[k]];
        }
        return activity - limit;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row row
                && hash == row.hash
                && limit == row.limit
                && Arrays.equals(columns, row.columns)
                && Arrays.equals(coefficients, row.coefficients);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(coefficients) + " · " + Arrays.toString(columns) + " ≤ " + limit;
    }
}
