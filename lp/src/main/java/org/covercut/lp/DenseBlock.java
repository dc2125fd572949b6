package org.covercut.lp;

/** The last phase of a factorisation: partial pivoting on the block that has filled in, in loops that vectorise. */
final class DenseBlock {
    /** A later row, which is longer, must be this much larger to take the pivot. */
    private static final double PREFERENCE = 2;

    private DenseBlock() {}

    /** Eliminates the block from its last column to its first, and overwrites it. */
    static void eliminate(double[][] block, int[] rows, int[] columns, Elimination record, WorkClock clock) {
        for (int c = columns.length - 1; c >= 0; c--) {
            int best = pivotRow(block, rows, c, record);
            if (best < 0) {
                continue;
            }
            double[] pivotRow = block[best];
            for (int k = 0; k < c; k++) {
                if (Math.abs(pivotRow[k]) > WorkVector.TINY) {
                    record.upperRows.add(columns[k], pivotRow[k]);
                }
            }
            for (int r = 0; r < rows.length; r++) {
                if (r != best && record.stepOfRow[rows[r]] < 0 && Math.abs(block[r][c]) > WorkVector.TINY) {
                    double multiplier = block[r][c] / pivotRow[c];
                    record.lowerColumns.add(rows[r], multiplier);
                    subtract(block[r], multiplier, pivotRow, c);
                    clock.addVectorised(c);
                }
            }
            clock.add(4L * rows.length);
            record.endStep(rows[best], columns[c], pivotRow[c]);
        }
    }

    private static int pivotRow(double[][] block, int[] rows, int column, Elimination record) {
        int best = -1;
        double toBeat = Elimination.MIN_PIVOT;
        for (int r = 0; r < rows.length; r++) {
            if (record.stepOfRow[rows[r]] < 0 && Math.abs(block[r][column]) > toBeat) {
                best = r;
                toBeat = PREFERENCE * Math.abs(block[r][column]);
            }
        }
        return best;
    }

    private static void subtract(double[] target, double multiplier, double[] source, int length) {
        for (int k = 0; k < length; k++) {
            target[k] -= multiplier * source[k];
        }
    }
}
