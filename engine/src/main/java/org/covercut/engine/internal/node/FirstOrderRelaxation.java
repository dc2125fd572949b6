package org.covercut.engine.internal.node;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.covercut.engine.internal.run.Activity;
import org.covercut.engine.internal.run.Parameter;
import org.covercut.engine.internal.run.Tuning;
import org.covercut.lp.LpStatus;
import org.covercut.model.internal.Model;
import org.covercut.presolve.Fixings;

/** What the relaxations under the two first-order methods share: solves in rounds, and trials that only estimate. */
abstract class FirstOrderRelaxation extends Relaxation {
    private final Activity activity;

    /** The probe without further fixings, which the others are measured against. */
    private double baseline = Double.NaN;

    FirstOrderRelaxation(Model model, LpColumns columns, Tuning tuning, Activity activity) {
        super(model, columns, tuning);
        this.activity = activity;
    }

    /** The estimate, up to a constant, after so many more sweeps with these columns at these values. */
    abstract double probe(int[] fixedColumns, double[] fixedAt, int sweeps);

    @Override
    final LpStatus runSolver(long iterations) {
        baseline = Double.NaN;
        return columns.solve(iterations, activity);
    }

    @Override
    final long usualIterations() {
        return tuning.getInt(Parameter.SWEEPS_PER_ROUND);
    }

    @Override
    public final Trial trial(Fixings further) {
        LpColumns.Pins pins = columns.newIn(further);
        long before = columns.lp().iterations();
        double degradation = baseline() - probe(pins.columns(), pins.values(), trialSweeps());
        columns.countIterationsSince(before);
        return new Trial(degradation, Double.POSITIVE_INFINITY);
    }

    abstract int trialSweeps();

    final double baseline() {
        if (Double.isNaN(baseline)) {
            baseline = probe(IntArrays.EMPTY_ARRAY, new double[0], trialSweeps());
        }
        return baseline;
    }
}
