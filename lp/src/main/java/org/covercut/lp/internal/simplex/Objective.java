package org.covercut.lp.internal.simplex;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.covercut.lp.SafeBound;
import org.covercut.lp.internal.sparse.WorkClock;

/**
 * Translates between the caller's objective, which is maximised, and the scaled costs that the simplex method
 * minimises, and turns the method's reduced costs into proofs about the program as it was given.
 */
public final class Objective {
    private static final double RELATIVE_GAP = 1e-7;
    /** The share of the largest coefficient that rounding may cost for each variable. */
    private static final double ROUNDING_GAP = 1e-14;

    private final double[] coefficients;
    private final ConstraintMatrix matrix;
    private final Variables variables;
    private final WorkClock clock;
    /** The power of two that brings the geometric mean of the coefficients near 1. */
    private final double scale;

    private final double smallest;
    private final double largest;
    private double[] lastRay = {};

    public Objective(double[] coefficients, ConstraintMatrix matrix, Variables variables, WorkClock clock) {
        this.coefficients = coefficients.clone();
        this.matrix = matrix;
        this.variables = variables;
        this.clock = clock;
        long exponents = 0;
        int nonzeros = 0;
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        for (double coefficient : coefficients) {
            if (!Double.isFinite(coefficient)) {
                throw new IllegalArgumentException("An objective coefficient is " + coefficient);
            }
            if (coefficient != 0) {
                exponents += Math.getExponent(coefficient);
                nonzeros++;
                least = Math.min(least, Math.abs(coefficient));
                greatest = Math.max(greatest, Math.abs(coefficient));
            }
        }
        scale = nonzeros == 0 ? 1 : Math.scalb(1.0, (int) (-exponents / nonzeros));
        smallest = nonzeros == 0 ? 1 : least;
        largest = greatest;
    }

    /** Removes all perturbations and shifts. */
    void resetCosts() {
        for (int column = 0; column < coefficients.length; column++) {
            variables.costs[column] = costOf(coefficients[column]);
        }
        Arrays.fill(variables.costs, coefficients.length, variables.count, 0);
    }

    double costOf(double objectiveValue) {
        return -scale * objectiveValue;
    }

    public double[] multipliers() {
        return unscaled(slack -> variables.sides[slack] == Variables.BASIC ? 0 : variables.reducedCosts[slack] / scale);
    }

    public SafeBound bound() {
        return evaluate(coefficients, multipliers());
    }

    SafeBound infeasible() {
        return SafeBound.infeasible(coefficients.length, lastRay);
    }

    /** Whether this direction of the slacks' reduced costs shows that no point is feasible. */
    boolean provesInfeasible(IntToDoubleFunction ray) {
        lastRay = unscaled(ray);
        return evaluate(new double[coefficients.length], lastRay).value() < 0;
    }

    /** Whether the point's objective meets the bound. */
    boolean meets(SafeBound bound) {
        double value = pointValue();
        return bound.value() - value <= RELATIVE_GAP * Math.max(Math.abs(value), smallest);
    }

    /** Whether the point's objective meets the bound but for the rounding that the largest coefficient can cause. */
    boolean meetsButForRounding(SafeBound bound) {
        return bound.value() - pointValue() <= ROUNDING_GAP * largest * variables.count;
    }

    private double pointValue() {
        double value = 0;
        for (int column = 0; column < coefficients.length; column++) {
            value += coefficients[column] * variables.values[column];
        }
        return value;
    }

    /** The multipliers of the rows as given, without those whose sign selects an infinite side. */
    private double[] unscaled(IntToDoubleFunction reducedCostOfSlack) {
        double[] multipliers = new double[matrix.rowCount()];
        for (int row = 0; row < multipliers.length; row++) {
            int slack = coefficients.length + row;
            double multiplier = -reducedCostOfSlack.applyAsDouble(slack) * matrix.scale(row);
            if (Double.isFinite(multiplier * (multiplier > 0 ? variables.upper[slack] : variables.lower[slack]))) {
                multipliers[row] = multiplier;
            }
        }
        return multipliers;
    }

    private SafeBound evaluate(double[] objective, double[] multipliers) {
        clock.add(matrix.equations.entryCount() + 6L * variables.count);
        return SafeBound.of(objective, variables.lower, variables.upper, matrix.rows(), multipliers);
    }
}
