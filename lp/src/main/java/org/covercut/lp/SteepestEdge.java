package org.covercut.lp;

import java.util.Arrays;

/**
 * Chooses the variable that leaves the basis: the one with the greatest squared violation over the squared norm of its
 * row of the inverse. See Forrest and Goldfarb, "Steepest-edge simplex algorithms for linear programming", 1992.
 */
final class SteepestEdge {
    static final int NONE = -1;
    static final double PRIMAL_TOLERANCE = 1e-8;

    private static final double MIN_WEIGHT = 1e-4;
    /** A choice stands unless its weight proves to be this many times what was thought. */
    private static final double WEIGHT_SURPRISE = 4;

    private final Variables variables;
    private final WorkClock clock;

    /** Every violated basic variable, and some that no longer are. */
    private int[] suspects = new int[0];

    private boolean[] suspected = new boolean[0];
    private int suspectCount;

    SteepestEdge(Variables variables, WorkClock clock) {
        this.variables = variables;
        this.clock = clock;
    }

    /** Starts afresh after the values have been recomputed. */
    void findViolations() {
        if (suspects.length < variables.count) {
            suspects = new int[variables.sides.length];
            suspected = new boolean[variables.sides.length];
        }
        Arrays.fill(suspected, false);
        suspectCount = 0;
        for (int variable = 0; variable < variables.count; variable++) {
            if (variables.sides[variable] == Variables.BASIC) {
                watch(variable);
            }
        }
        clock.add(2L * variables.count);
    }

    /** Notes a basic variable whose value has changed. */
    void watch(int variable) {
        double value = variables.values[variable];
        if (!suspected[variable]
                && (value < variables.lower[variable] - PRIMAL_TOLERANCE
                        || value > variables.upper[variable] + PRIMAL_TOLERANCE)) {
            suspected[variable] = true;
            suspects[suspectCount++] = variable;
        }
    }

    /** Returns {@link #NONE} if the point is feasible. */
    int choose() {
        int best = NONE;
        double bestMerit = 0;
        int kept = 0;
        for (int k = 0; k < suspectCount; k++) {
            int variable = suspects[k];
            double value = variables.values[variable];
            double violation = Math.max(variables.lower[variable] - value, value - variables.upper[variable]);
            if (violation <= PRIMAL_TOLERANCE) {
                suspected[variable] = false;
                continue;
            }
            suspects[kept++] = variable;
            double weight = variables.weights[variable];
            if (best == NONE || violation * violation > bestMerit * weight) {
                best = variable;
                bestMerit = violation * violation / weight;
            }
        }
        clock.add(4L * suspectCount);
        suspectCount = kept;
        return best;
    }

    /** Sets a weight from the variable's row of the inverse, and says whether the old one was fit to choose by. */
    boolean confirm(int variable, WorkVector inverseRow) {
        double weight = 0;
        for (int k = 0; k < inverseRow.count; k++) {
            double entry = inverseRow.values[inverseRow.nonzeros[k]];
            weight += entry * entry;
        }
        boolean surprise = weight > WEIGHT_SURPRISE * variables.weights[variable];
        variables.weights[variable] = Math.max(weight, MIN_WEIGHT);
        return !surprise;
    }

    /**
     * Brings the weights to the next basis.
     *
     * @param column B⁻¹ times the entering column
     * @param products B⁻¹ times the leaving row of B⁻¹: the product of that row with each of the others
     */
    void update(int leaving, int entering, WorkVector column, WorkVector products) {
        double[] weights = variables.weights;
        double pivot = column.values[leaving];
        double enteringWeight = weights[leaving] / (pivot * pivot);
        double crossFactor = -2 / pivot;
        for (int k = 0; k < column.count; k++) {
            int variable = column.nonzeros[k];
            double entry = column.values[variable];
            double weight =
                    weights[variable] + entry * (entry * enteringWeight + crossFactor * products.values[variable]);
            weights[variable] = weight > MIN_WEIGHT ? weight : MIN_WEIGHT;
        }
        weights[entering] = Math.max(enteringWeight, MIN_WEIGHT);
        clock.add(2L * column.count);
    }
}
