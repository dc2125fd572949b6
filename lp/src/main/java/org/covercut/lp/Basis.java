package org.covercut.lp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Solves with the basis matrix B, of which only the kernel is factored: the tight rows in the basic columns.
 *
 * <p>A row whose slack is basic stays outside the factors. Its part of a solution follows from the kernel's by one
 * product with the matrix, and it borders the kernel only when its slack leaves the basis. Throughout, a row goes by
 * the number of its slack. A solve is a call to start it, calls that load the right side, and a call to finish.
 */
final class Basis {
    private static final int NONE = SparseLu.NO_SLOT;
    /** How many times an iteration reads an entry of the updates, on average. */
    private static final double READS_PER_ITERATION = 2;

    private final ConstraintMatrix matrix;
    private final Variables variables;
    private final WorkClock clock;
    private final SparseLu lu;
    private final SparseLines kernel = new SparseLines();
    private final WorkVector bySlot;

    /** Where the entries of a basic column end that lay outside the kernel when it was factored. */
    private final int[] outsideEnds;

    private int[] slotOfRow = new int[0];
    private int[] rowOfSlot = new int[0];
    private int[] slotOfVariable = new int[0];
    private int[] variableOfSlot = new int[0];
    private int firstUpdateSlot;
    private boolean factored;
    private int factorisations;
    private long factorWork;
    private long updateWork;

    /** A moment to which the factors can return. */
    record Checkpoint(int factorisations, int updates, long updateWork) {}

    Basis(ConstraintMatrix matrix, Variables variables, WorkClock clock) {
        this.matrix = matrix;
        this.variables = variables;
        this.clock = clock;
        lu = new SparseLu(clock);
        bySlot = new WorkVector(clock);
        outsideEnds = new int[matrix.columnCount];
    }

    /** Notes that the rows or the basic variables have changed behind the factors. */
    void invalidate() {
        factored = false;
    }

    boolean isFactored() {
        return factored;
    }

    int updates() {
        return lu.updates();
    }

    /** Factoring pays once the updates have cost as much as it does: that is where the average cost is least. */
    boolean isWorthFactoring() {
        return lu.updates() == SparseLu.MAX_UPDATES || updateWork > factorWork;
    }

    /**
     * Factors the basis, whatever the sides are. A column that depends on others becomes nonbasic, and a row that does
     * gets a basic slack.
     *
     * @return whether any side had to change
     */
    boolean factor() {
        matrix.indexColumns();
        long start = clock.now();
        IntArrayList rows = new IntArrayList();
        slotOfRow = filledWithNone(slotOfRow, variables.count);
        for (int row = matrix.columnCount; row < variables.count; row++) {
            if (variables.sides[row] != Variables.BASIC) {
                slotOfRow[row] = rows.size();
                rows.add(row);
            }
        }
        IntArrayList columns = gatherKernel();
        lu.factor(kernel, rows.size());
        assignSlots(rows, columns);
        factored = true;
        factorisations++;
        updateWork = 0;
        // The caller goes on to compute the point and the reduced costs afresh.
        factorWork = clock.now() - start + 2L * matrix.entryCount() + 16L * variables.count;
        boolean repaired = lu.slotCount() < Math.max(rows.size(), columns.size());
        if (repaired) {
            for (int slot = 0; slot < firstUpdateSlot; slot++) {
                partition(variableOfSlot[slot], firstUpdateSlot);
            }
        }
        return repaired;
    }

    private IntArrayList gatherKernel() {
        IntArrayList columns = new IntArrayList();
        SparseLines entries = matrix.columns;
        kernel.truncate(0);
        for (int column = 0; column < matrix.columnCount; column++) {
            if (variables.sides[column] == Variables.BASIC) {
                columns.add(column);
                partition(column, Integer.MAX_VALUE);
                for (int k = outsideEnds[column]; k < entries.starts[column + 1]; k++) {
                    kernel.add(slotOfRow[entries.indices[k]], entries.values[k]);
                }
                kernel.endLine();
            }
        }
        return columns;
    }

    /** Moves the column's entries to its end whose rows have a slot below the limit. */
    private void partition(int column, int slotLimit) {
        int[] rows = matrix.columns.indices;
        double[] values = matrix.columns.values;
        int end = matrix.columns.starts[column];
        for (int k = end; k < matrix.columns.starts[column + 1]; k++) {
            int row = rows[k];
            if (slotOfRow[row] == NONE || slotOfRow[row] >= slotLimit) {
                double value = values[k];
                rows[k] = rows[end];
                values[k] = values[end];
                rows[end] = row;
                values[end++] = value;
            }
        }
        outsideEnds[column] = end;
        clock.add(2L * matrix.columns.length(column));
    }

    private void assignSlots(IntArrayList rows, IntArrayList columns) {
        firstUpdateSlot = lu.slotCount();
        rowOfSlot = filledWithNone(rowOfSlot, lu.slotCapacity());
        variableOfSlot = filledWithNone(variableOfSlot, lu.slotCapacity());
        slotOfVariable = filledWithNone(slotOfVariable, variables.count);
        for (int k = 0; k < rows.size(); k++) {
            int row = rows.getInt(k);
            slotOfRow[row] = lu.slotOfRow(k);
            if (slotOfRow[row] == NONE) {
                variables.sides[row] = Variables.BASIC;
                variables.weights[row] = Variables.UNKNOWN_WEIGHT;
            } else {
                rowOfSlot[slotOfRow[row]] = row;
            }
        }
        for (int k = 0; k < columns.size(); k++) {
            int column = columns.getInt(k);
            slotOfVariable[column] = lu.slotOfColumn(k);
            if (slotOfVariable[column] == NONE) {
                variables.sides[column] = Variables.AT_LOWER;
            } else {
                variableOfSlot[slotOfVariable[column]] = column;
            }
        }
    }

    private static int[] filledWithNone(int[] reusable, int length) {
        int[] array = reusable.length >= length ? reusable : new int[length + length / 4];
        Arrays.fill(array, NONE);
        return array;
    }

    /** Starts a solve whose result, a vector over the variables, goes to the given vector. */
    void start(WorkVector result) {
        result.reset(variables.count);
        bySlot.reset(lu.slotCapacity());
    }

    /** Adds to one entry of b in Bx = b. */
    void loadRow(int row, double value, WorkVector result) {
        if (slotOfRow[row] == NONE) {
            result.add(row, -value);
        } else {
            bySlot.add(slotOfRow[row], value);
        }
    }

    /** Adds a multiple of a variable's column to b in Bx = b. */
    void loadColumn(int variable, double multiple, WorkVector result) {
        if (variable >= matrix.columnCount) {
            loadRow(variable, -multiple, result);
            return;
        }
        SparseLines columns = matrix.columns;
        for (int k = columns.starts[variable]; k < columns.starts[variable + 1]; k++) {
            loadRow(columns.indices[k], multiple * columns.values[k], result);
        }
        clock.add(3L * columns.length(variable));
    }

    /** Finishes Bx = b, and leaves x unpacked, indexed by basic variable. */
    void solve(WorkVector result) {
        lu.solveLower(bySlot);
        finishSolve(result);
    }

    /** Solves for the column of the variable that is to enter, and prepares {@link #exchange}. */
    void solveEntering(int variable, WorkVector result) {
        start(result);
        loadColumn(variable, 1, result);
        lu.solveLower(bySlot);
        lu.stageSpike(bySlot);
        finishSolve(result);
        result.pack();
    }

    private void finishSolve(WorkVector result) {
        lu.solveUpper(bySlot);
        bySlot.pack();
        SparseLines columns = matrix.columns;
        for (int k = 0; k < bySlot.count; k++) {
            int variable = variableOfSlot[bySlot.nonzeros[k]];
            if (variable < matrix.columnCount) {
                double value = bySlot.values[bySlot.nonzeros[k]];
                result.set(variable, value);
                result.addEntries(
                        value, columns.indices, columns.values, columns.starts[variable], outsideEnds[variable]);
            }
        }
        // Rows that have since joined the kernel were treated as outside it. Only a later slot can hold a slack.
        for (int slot = firstUpdateSlot; slot < lu.slotCount(); slot++) {
            if (rowOfSlot[slot] != NONE) {
                result.values[rowOfSlot[slot]] = 0;
            }
            int variable = variableOfSlot[slot];
            if (variable >= matrix.columnCount && slotOfVariable[variable] == slot) {
                result.set(variable, bySlot.values[slot]);
            }
        }
    }

    /** Adds to a basic variable's entry of c in Bᵀy = c. */
    void loadTransposed(int variable, double value, WorkVector result) {
        if (slotOfVariable[variable] != NONE) {
            bySlot.add(slotOfVariable[variable], value);
            return;
        }
        result.add(variable, -value);
        LpRow row = matrix.rowOf(variable);
        double scaled = value * matrix.scaleOf(variable);
        for (int k = 0; k < row.columns().length; k++) {
            int slot = slotOfVariable[row.columns()[k]];
            if (slot != NONE) {
                bySlot.add(slot, scaled * row.values()[k]);
            }
        }
        clock.add(2L * row.columns().length);
    }

    /** Finishes Bᵀy = c, and leaves y packed, indexed by row. */
    void solveTransposed(WorkVector result) {
        lu.solveUpperTransposed(bySlot);
        finishTransposed(result);
    }

    /** Finds a basic variable's row of the inverse, and prepares {@link #exchange} for it to leave. */
    void solveLeaving(int variable, WorkVector result) {
        start(result);
        loadTransposed(variable, 1, result);
        lu.solveUpperTransposed(bySlot);
        lu.stageEta(bySlot);
        finishTransposed(result);
    }

    private void finishTransposed(WorkVector result) {
        lu.solveLowerTransposed(bySlot);
        bySlot.pack();
        for (int k = 0; k < bySlot.count; k++) {
            int slot = bySlot.nonzeros[k];
            if (rowOfSlot[slot] != NONE) {
                result.set(rowOfSlot[slot], bySlot.values[slot]);
            }
        }
        result.pack();
    }

    /** Updates the factors for the last variables that were solved for as leaving and entering. */
    void exchange(int leaving, int entering, double pivot) {
        int slot = lu.slotCount();
        int retired = slotOfVariable[leaving];
        lu.update(retired, pivot);
        rowOfSlot[slot] = retired == NONE ? leaving : NONE;
        if (retired == NONE) {
            slotOfRow[leaving] = slot;
        }
        slotOfVariable[leaving] = NONE;
        slotOfVariable[entering] = slot;
        variableOfSlot[slot] = entering;
        if (entering < matrix.columnCount) {
            partition(entering, firstUpdateSlot);
        }
        updateWork += (long) (READS_PER_ITERATION * lu.updateEntries());
    }

    Checkpoint checkpoint() {
        return new Checkpoint(factorisations, lu.updates(), updateWork);
    }

    /** Takes back the exchanges since the checkpoint, or invalidates the factors if they were replaced meanwhile. */
    void rollBack(Checkpoint checkpoint) {
        if (checkpoint.factorisations() != factorisations) {
            invalidate();
            return;
        }
        while (lu.updates() > checkpoint.updates()) {
            int retired = lu.undoUpdate();
            int slot = lu.slotCount();
            slotOfVariable[variableOfSlot[slot]] = NONE;
            if (retired == NONE) {
                slotOfRow[rowOfSlot[slot]] = NONE;
            } else {
                slotOfVariable[variableOfSlot[retired]] = retired;
            }
        }
        updateWork = checkpoint.updateWork();
    }
}
