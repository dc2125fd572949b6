package org.covercut.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The equations Ax − s = 0, where the slack s of a row is its activity. Variables are numbered columns first, then
 * slacks. Each row is scaled by a power of two, so scaling rounds nothing.
 */
final class ConstraintMatrix {
    private static final int WORK_PER_INDEXED_ENTRY = 6;

    final int columnCount;
    /** The scaled columns, each entry indexed by the slack of its row. Valid after {@link #indexColumns}. */
    final SparseLines columns = new SparseLines();

    private final WorkClock clock;
    private final List<LpRow> rows = new ArrayList<>();
    private final DoubleArrayList scales = new DoubleArrayList();
    private int entryCount;
    private boolean indexed;

    ConstraintMatrix(int columnCount, WorkClock clock) {
        this.columnCount = columnCount;
        this.clock = clock;
    }

    /** The rows as they were given. */
    List<LpRow> rows() {
        return rows;
    }

    int rowCount() {
        return rows.size();
    }

    int variableCount() {
        return columnCount + rows.size();
    }

    int entryCount() {
        return entryCount;
    }

    LpRow rowOf(int slack) {
        return rows.get(slack - columnCount);
    }

    double scaleOf(int slack) {
        return scales.getDouble(slack - columnCount);
    }

    /** Returns the slack of the new row. */
    int add(LpRow row) {
        if (row.columns().length != row.values().length || Double.isNaN(row.lower()) || Double.isNaN(row.upper())) {
            throw new IllegalArgumentException("A row needs one value for each column, and sides that are numbers");
        }
        double largest = 0;
        for (int k = 0; k < row.columns().length; k++) {
            int column = row.columns()[k];
            double size = Math.abs(row.values()[k]);
            if (column < 0 || column >= columnCount || !Double.isFinite(size)) {
                throw new IllegalArgumentException(
                        "A row has " + row.values()[k] + " in column " + column + " of " + columnCount);
            }
            if (size > largest) {
                largest = size;
            }
        }
        rows.add(row);
        scales.add(largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest)));
        entryCount += row.columns().length;
        indexed = false;
        return variableCount() - 1;
    }

    void drop(boolean[] drop) {
        int kept = 0;
        for (int row = 0; row < drop.length; row++) {
            if (drop[row]) {
                entryCount -= rows.get(row).columns().length;
            } else {
                rows.set(kept, rows.get(row));
                scales.set(kept++, scales.getDouble(row));
            }
        }
        rows.subList(kept, rows.size()).clear();
        scales.size(kept);
        indexed = false;
    }

    /** Brings {@link #columns} up to date with the rows. */
    void indexColumns() {
        if (indexed) {
            return;
        }
        int[] lengths = new int[columnCount];
        for (LpRow row : rows) {
            for (int k = 0; k < row.columns().length; k++) {
                lengths[row.columns()[k]] += row.values()[k] == 0 ? 0 : 1;
            }
        }
        columns.layOut(lengths);
        int[] cursors = Arrays.copyOf(columns.starts, columnCount);
        for (int slack = columnCount; slack < variableCount(); slack++) {
            LpRow row = rowOf(slack);
            double scale = scaleOf(slack);
            for (int k = 0; k < row.columns().length; k++) {
                if (row.values()[k] != 0) {
                    int entry = cursors[row.columns()[k]]++;
                    columns.indices[entry] = slack;
                    columns.values[entry] = scale * row.values()[k];
                }
            }
        }
        clock.add((long) WORK_PER_INDEXED_ENTRY * entryCount + variableCount());
        indexed = true;
    }

    /** Sums the equations with these packed multipliers, into a vector over the variables. */
    void combineEquations(WorkVector multipliers, WorkVector sum) {
        sum.reset(variableCount());
        for (int k = 0; k < multipliers.count; k++) {
            int slack = multipliers.nonzeros[k];
            double multiplier = multipliers.values[slack];
            LpRow row = rowOf(slack);
            sum.addEntries(multiplier * scaleOf(slack), row.columns(), row.values(), 0, row.columns().length);
            sum.set(slack, -multiplier);
        }
    }

    double activity(int slack, double[] point) {
        int[] indices = rowOf(slack).columns();
        double[] values = rowOf(slack).values();
        double sum = 0;
        for (int k = 0; k < indices.length; k++) {
            sum += values[k] * point[indices[k]];
        }
        clock.add(indices.length + 1);
        return sum * scaleOf(slack);
    }

    /** The greatest activity within the column bounds if the sign is positive, or else the least. */
    double extremeActivity(int slack, int sign, double[] lower, double[] upper) {
        int[] indices = rowOf(slack).columns();
        double[] values = rowOf(slack).values();
        double sum = 0;
        for (int k = 0; k < indices.length; k++) {
            sum += values[k] * (sign * values[k] > 0 ? upper[indices[k]] : lower[indices[k]]);
        }
        return sum * scaleOf(slack);
    }
}
