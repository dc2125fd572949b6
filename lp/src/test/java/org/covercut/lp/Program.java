package org.covercut.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/** A linear program kept beside a solver, to check the solver's answers without its help. */
final class Program {
    static final double INFINITY = Double.POSITIVE_INFINITY;

    final double[] objective;
    final double[] lower;
    final double[] upper;
    final List<LpRow> rows = new ArrayList<>();
    final DualSimplex solver;

    Program(double[] objective, double[] lower, double[] upper) {
        this.objective = objective;
        this.lower = lower;
        this.upper = upper;
        solver = new DualSimplex(objective, lower, upper);
    }

    static Program inUnitBox(double... objective) {
        double[] upper = new double[objective.length];
        Arrays.fill(upper, 1);
        return new Program(objective, new double[objective.length], upper);
    }

    /** Adds a row from dense coefficients. */
    void add(double[] coefficients, double lowerSide, double upperSide) {
        int[] columns = IntStream.range(0, coefficients.length)
                .filter(k -> coefficients[k] != 0)
                .toArray();
        double[] values =
                Arrays.stream(columns).mapToDouble(k -> coefficients[k]).toArray();
        rows.add(new LpRow(columns, values, lowerSide, upperSide));
        solver.addRow(rows.get(rows.size() - 1));
    }

    void drop(IntPredicate which) {
        boolean[] drop = new boolean[rows.size()];
        for (int row = drop.length - 1; row >= 0; row--) {
            drop[row] = which.test(row);
            if (drop[row]) {
                rows.remove(row);
            }
        }
        solver.dropRows(drop);
    }

    void setBounds(int column, double lowerBound, double upperBound) {
        lower[column] = lowerBound;
        upper[column] = upperBound;
        solver.setBounds(column, lowerBound, upperBound);
    }

    LpStatus solve() {
        return solver.solve(-INFINITY, Long.MAX_VALUE, () -> false);
    }

    /** Checks that the point is feasible and that the duals prove it optimal, and returns its objective. */
    double certifiedOptimum() {
        double[] point = solver.values();
        double[] duals = solver.duals();
        double[] reduced = objective.clone();
        double dualValue = 0;
        for (int r = 0; r < rows.size(); r++) {
            LpRow row = rows.get(r);
            double activity = 0;
            double tolerance = 1e-9;
            for (int k = 0; k < row.columns().length; k++) {
                activity += row.values()[k] * point[row.columns()[k]];
                reduced[row.columns()[k]] -= duals[r] * row.values()[k];
                tolerance = Math.max(tolerance, 1e-7 * Math.abs(row.values()[k]));
            }
            assertThat(activity).isBetween(row.lower() - tolerance, row.upper() + tolerance);
            dualValue += duals[r] == 0 ? 0 : duals[r] * (duals[r] > 0 ? row.upper() : row.lower());
        }
        double value = 0;
        for (int column = 0; column < point.length; column++) {
            assertThat(point[column]).isBetween(lower[column], upper[column]);
            value += objective[column] * point[column];
            dualValue += Math.max(reduced[column] * lower[column], reduced[column] * upper[column]);
        }
        double largest = Arrays.stream(objective).map(Math::abs).max().orElse(0);
        double gap = 2e-7 * (1 + Math.abs(value)) + 1e-14 * largest * (point.length + rows.size());
        assertThat(dualValue).isCloseTo(value, within(gap));
        assertThat(solver.bound().value()).isCloseTo(value, within(gap));
        return value;
    }

    /** The optimum by Commons Math's simplex, or negative infinity if no point is feasible. */
    double referenceOptimum() {
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int column = 0; column < objective.length; column++) {
            constrain(new LpRow(new int[] {column}, new double[] {1}, lower[column], upper[column]), constraints);
        }
        rows.forEach(row -> constrain(row, constraints));
        try {
            return new SimplexSolver()
                    .optimize(
                            new LinearObjectiveFunction(objective, 0),
                            new LinearConstraintSet(constraints),
                            GoalType.MAXIMIZE,
                            PivotSelectionRule.BLAND)
                    .getValue();
        } catch (NoFeasibleSolutionException e) {
            return -INFINITY;
        }
    }

    private void constrain(LpRow row, List<LinearConstraint> constraints) {
        double[] dense = new double[objective.length];
        for (int k = 0; k < row.columns().length; k++) {
            dense[row.columns()[k]] = row.values()[k];
        }
        if (row.lower() > -INFINITY) {
            constraints.add(new LinearConstraint(dense, Relationship.GEQ, row.lower()));
        }
        if (row.upper() < INFINITY) {
            constraints.add(new LinearConstraint(dense, Relationship.LEQ, row.upper()));
        }
    }
}
