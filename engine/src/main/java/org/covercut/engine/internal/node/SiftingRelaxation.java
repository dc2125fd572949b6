package org.covercut.engine.internal.node;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.covercut.engine.internal.run.Activity;
import org.covercut.engine.internal.run.Parameter;
import org.covercut.engine.internal.run.Tuning;
import org.covercut.engine.internal.run.WorkerPool;
import org.covercut.engine.internal.sifting.SiftingSolver;
import org.covercut.engine.internal.sifting.ZeroHalfRow;
import org.covercut.engine.plugin.BranchingView;
import org.covercut.model.internal.Model;
import org.jspecify.annotations.Nullable;

/** A relaxation under {@link LpMethod#SIFTING}. It can also try a limit on a cluster of sites. */
public final class SiftingRelaxation extends FirstOrderRelaxation {
    private final SiftingSolver solver;

    SiftingRelaxation(Model model, SiftingSolver solver, LpColumns columns, Tuning tuning) {
        super(model, columns, tuning, Activity.SIFTING);
        this.solver = solver;
    }

    /** Guesses at how far y(sites) ≤ k and y(sites) ≥ k + 1 lower the optimum, on two threads if one is idle. */
    public BranchingView.Falls degradations(int[] sites, int k, WorkerPool pool) {
        long before = solver.iterations();
        double reference = baseline();
        double[] estimates = new double[2];
        pool.share(2, side -> estimates[side] = solver.probe(sites, side == 1, k + side, trialSweeps()));
        columns.countIterationsSince(before);
        return new BranchingView.Falls(Math.max(0, reference - estimates[0]), Math.max(0, reference - estimates[1]));
    }

    @Override
    void startFrom(WarmStart start) {
        solver.startFrom(start.values(), start.duals(), start.coverDuals());
    }

    @Override
    int maxAge() {
        return tuning.getInt(Parameter.SIFTING_MAX_AGE);
    }

    @Override
    int trialSweeps() {
        return tuning.getInt(Parameter.SIFTING_SWEEPS_PER_TRIAL);
    }

    @Override
    double probe(int[] fixedColumns, double[] fixedAt, int sweeps) {
        return solver.probe(fixedColumns, fixedAt, sweeps);
    }

    @Override
    WarmStart complete(WarmStart start) {
        return start.withCoverDuals(solver.coverDuals());
    }

    @Override
    double[] boundingDuals() {
        return solver.boundingDuals();
    }

    @Override
    double[] boundingCoverDuals() {
        return solver.boundingCoverDuals();
    }

    @Override
    @Nullable
    ZeroHalfRow zeroHalfOf(int lpRow) {
        return solver.zeroHalfOf(lpRow);
    }

    @Override
    public double[] customerMultipliers() {
        double[] sums = super.customerMultipliers();
        double[] coverDuals = solver.coverDuals();
        Arrays.setAll(sums, customer -> sums[customer] + coverDuals[customer]);
        return sums;
    }

    /** Its usual steps are long already. */
    @Override
    public void scaleSteps(double scale) {
        solver.setStepScale(Math.sqrt(scale));
    }

    @Override
    public double estimate() {
        return solver.estimate() + (double) model.offset();
    }

    /** With the cover rows, for the sites that are positive. */
    @Override
    public double[] dualFlow() {
        double[] flow = super.dualFlow();
        double[] coverDuals = solver.coverDuals();
        for (int customer = 0; customer < coverDuals.length; customer++) {
            flow[model.column(customer)] += coverDuals[customer];
        }
        for (int site = 0; site < model.siteCount(); site++) {
            for (int customer : point()[site] > 0 ? model.customersOf(site) : IntArrays.EMPTY_ARRAY) {
                flow[site] += coverDuals[customer];
            }
        }
        return flow;
    }
}
