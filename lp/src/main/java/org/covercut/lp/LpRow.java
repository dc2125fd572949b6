package org.covercut.lp;

/**
 * The constraint lower ≤ Σ value · column ≤ upper. Either side may be infinite. The columns are distinct; the arrays
 * are shared, never copied, and must not be changed.
 */
@SuppressWarnings("ArrayRecordComponent") // Hot loops read the arrays directly.
public record LpRow(int[] columns, double[] values, double lower, double upper) {}
