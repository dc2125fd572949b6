package org.covercut.lp;

import java.util.List;

/**
 * An upper bound on a linear program that holds whatever went wrong in finding its multipliers.
 *
 * <p>For multipliers λ, each paired with the side b of its row that its sign selects, and d = c − Aᵀλ, every feasible
 * z has c·z ≤ λ·b + Σ max(d_k · lower_k, d_k · upper_k). This class evaluates the right side and adds a bound on its
 * own rounding error (Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer linear programming", 2004).
 */
public final class SafeBound {
    /** Twice the unit roundoff, which leaves room for the error of the error terms themselves. */
    private static final double ROUNDOFF = 0x1p-52;

    /** A bound whose error term is larger than this is summed again in twice the precision. */
    private static final double LARGE_ERROR = 0x1p-6;

    private final double value;
    /** The value with the error term that the reduced costs rely on. */
    private final double plainValue;

    private final double[] reducedCosts;
    private final double[] multipliers;

    private SafeBound(double value, double plainValue, double[] reducedCosts, double[] multipliers) {
        this.plainValue = plainValue;
        this.value = value;
        this.reducedCosts = reducedCosts;
        this.multipliers = multipliers;
    }

    /** The bound of a program without a feasible point. */
    public static SafeBound infeasible(int columnCount) {
        return infeasible(columnCount, new double[0]);
    }

    /** The same, with the multipliers that prove it under a zero objective. The array is shared. */
    public static SafeBound infeasible(int columnCount, double[] ray) {
        return new SafeBound(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, new double[columnCount], ray);
    }

    /** A bound that the caller has worked out: its value rounded up, and its reduced costs toward zero. */
    public static SafeBound known(double value, double[] reducedCosts) {
        return new SafeBound(value, value, reducedCosts, new double[0]);
    }

    /**
     * Evaluates the multipliers, leaving out any that is not finite or whose side is infinite. With a zero objective, a
     * negative result proves that no point is feasible.
     */
    public static SafeBound of(
            double[] objective, double[] lower, double[] upper, List<LpRow> rows, double[] multipliers) {
        double[] reduced = objective.clone();
        // A running error analysis: each rounding errs by at most the unit roundoff times its result.
        double[] rounded = new double[reduced.length];
        double sum = 0;
        double roundedInSum = 0;
        for (int r = 0; r < rows.size(); r++) {
            double multiplier = multipliers[r];
            LpRow row = rows.get(r);
            double term = multiplier * (multiplier > 0 ? row.upper() : row.lower());
            if (multiplier == 0 || !Double.isFinite(term)) {
                continue;
            }
            sum += term;
            roundedInSum += Math.abs(term) + Math.abs(sum);
            int[] columns = row.columns();
            double[] values = row.values();
            for (int k = 0; k < columns.length; k++) {
                double product = multiplier * values[k];
                double difference = reduced[columns[k]] - product;
                reduced[columns[k]] = difference;
                rounded[columns[k]] += Math.abs(product) + Math.abs(difference);
            }
        }
        for (int column = 0; column < reduced.length; column++) {
            double side = reduced[column] > 0 ? upper[column] : lower[column];
            double term = reduced[column] * side;
            double error = ROUNDOFF * rounded[column];
            // Where the sign is beyond doubt, the error acts on the chosen side alone, which is often zero.
            boolean certain = Math.abs(reduced[column]) > error;
            double magnitude = certain ? Math.abs(side) : Math.max(Math.abs(lower[column]), Math.abs(upper[column]));
            sum += term;
            roundedInSum += Math.abs(term) + Math.abs(sum) + rounded[column] * magnitude;
            if (certain) {
                // The error on the other side is then charged to valueAgainst.
                reduced[column] -= Math.copySign(error, reduced[column]);
            }
        }
        double value = Math.nextUp(sum + ROUNDOFF * roundedInSum);
        if (Double.isFinite(value) && ROUNDOFF * roundedInSum > LARGE_ERROR) {
            double precise = PreciseBound.of(objective, lower, upper, rows, multipliers);
            return new SafeBound(precise < value ? precise : value, value, reduced, multipliers.clone());
        }
        return Double.isFinite(value)
                ? new SafeBound(value, value, reduced, multipliers.clone())
                : known(Double.POSITIVE_INFINITY, new double[reduced.length]);
    }

    /** By row, the multiplier behind the bound, in a new array; empty if none is known. */
    public double[] multipliers() {
        return multipliers.clone();
    }

    /** No feasible point has a greater objective. */
    public double value() {
        return value;
    }

    /** Positive where the bound has the column at its upper bound, negative where at its lower bound. */
    public double reducedCost(int column) {
        return reducedCosts[column];
    }

    /** The bound on the points whose column is at least 1 away from where its reduced cost puts it. */
    public double valueAgainst(int column) {
        return Math.nextUp(plainValue - Math.abs(reducedCosts[column]));
    }
}
