package org.covercut.lp;

import java.util.function.BooleanSupplier;

/**
 * Maximises a linear objective over columns with finite bounds, and keeps its warm start while rows come and go and
 * bounds change. Rows are numbered in the order added. Implementations are deterministic and not thread-safe.
 */
public interface LpSolver {
    void addRow(LpRow row);

    /** Drops each row whose flag is set. The others keep their order and are numbered afresh. */
    void dropRows(boolean[] drop);

    void setBounds(int column, double lower, double upper);

    /**
     * Solves from where the last call ended.
     *
     * @param cutoff stop once the safe bound is below this; negative infinity for never
     * @param maxIterations the most iterations of this call
     * @param stop polled every few iterations
     */
    LpStatus solve(double cutoff, long maxIterations, BooleanSupplier stop);

    /** The value of each column after the last solve, in a new array. */
    double[] values();

    /** The multiplier of each row, in a new array: positive at its upper side, negative at its lower side. */
    double[] duals();

    /** What the multipliers of the last solve prove. */
    SafeBound bound();

    /** The iterations of all solves and trials so far. */
    long iterations();

    /** A deterministic clock: roughly the matrix and vector entries touched so far. */
    long work();
}
