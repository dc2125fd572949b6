package org.covercut.engine.internal.node;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.covercut.engine.Options;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.proof.Multipliers;
import org.covercut.engine.internal.proof.NodeProof;
import org.covercut.engine.internal.run.Activity;
import org.covercut.engine.internal.run.Incumbent;
import org.covercut.engine.internal.run.Limits;
import org.covercut.engine.internal.run.StatisticsCollector;
import org.covercut.lp.DualSimplex;
import org.covercut.lp.LpSolver;
import org.covercut.lp.LpStatus;
import org.covercut.lp.SafeBound;
import org.covercut.model.internal.Model;
import org.covercut.presolve.Fixings;
import org.jspecify.annotations.Nullable;

/**
 * The first columns of an LP, which stand for those of a model: their fixings, and what the LP's bound says about them
 * against the best plan.
 */
public final class LpColumns {

    private final LpSolver lp;
    private final Model model;
    private final Incumbent incumbent;
    private final Limits limits;
    private final StatisticsCollector statistics;
    private final boolean[] fixed;
    private final double[] lower;
    private final double[] upper;
    private LpStatus status = LpStatus.STOPPED;

    /** What the last solve's multipliers prove once they are rounded for a certificate. */
    private @Nullable SafeBound certified;

    /** Columns, and the values that they are to be held at. */
    @SuppressWarnings("ArrayRecordComponent")
    record Pins(int[] columns, double[] values) {}

    LpColumns(LpSolver lp, int count, Model model, Incumbent incumbent, Limits limits, StatisticsCollector statistics) {
        this.lp = lp;
        this.model = model;
        this.incumbent = incumbent;
        this.limits = limits;
        this.statistics = statistics;
        fixed = new boolean[count];
        lower = new double[count];
        upper = new double[count];
        Arrays.fill(upper, 1);
    }

    LpSolver lp() {
        return lp;
    }

    /** Takes on the fixings that are new. */
    public void apply(Fixings fixings) {
        Pins pins = newIn(fixings);
        for (int k = 0; k < pins.columns().length; k++) {
            lp.setBounds(pins.columns()[k], pins.values()[k], pins.values()[k]);
            fixed[pins.columns()[k]] = true;
            lower[pins.columns()[k]] = pins.values()[k];
            upper[pins.columns()[k]] = pins.values()[k];
        }
    }

    Pins newIn(Fixings fixings) {
        IntArrayList columns = new IntArrayList();
        DoubleArrayList values = new DoubleArrayList();
        for (int column = 0; column < fixed.length; column++) {
            if (!fixed[column] && !fixings.isFree(column)) {
                columns.add(column);
                values.add(fixings.isOne(column) ? 1 : 0);
            }
        }
        return new Pins(columns.toIntArray(), values.toDoubleArray());
    }

    /** Solves for this many iterations at most, or until no better plan is left. */
    public LpStatus solve(long iterations, Activity activity) {
        long began = System.nanoTime();
        long before = lp.iterations();
        status = lp.solve(cutoff(), iterations, limits);
        certified = null;
        countIterationsSince(before);
        statistics.record(activity, began, lp.iterations() - before);
        return status;
    }

    void countIterationsSince(long before) {
        statistics.addLpIterations(lp.iterations() - before);
    }

    /** What the last solve proved. */
    public double bound() {
        return withOffset(safeBound().value());
    }

    public boolean isOptimal() {
        return status == LpStatus.OPTIMAL;
    }

    public double reducedCost(int column) {
        return safeBound().reducedCost(column);
    }

    /** Puts in the place of the last bound what a checker will make of its multipliers. */
    void certify(Multipliers multipliers, NodeProof proof) {
        certified = proof.round(multipliers, lp.bound().value(), cutoff(), model, lower, upper);
    }

    private SafeBound safeBound() {
        return certified != null ? certified : lp.bound();
    }

    /** Strong branching: at most so many pivots under the further fixings. */
    public NodeLp.Trial trial(DualSimplex simplex, Fixings further, int pivots) {
        Pins pins = newIn(further);
        long before = lp.iterations();
        double bound = withOffset(simplex.trial(pins.columns(), pins.values(), cutoff(), pivots, limits));
        countIterationsSince(before);
        return new NodeLp.Trial(bound() - bound, bound);
    }

    /**
     * Fixes each column that no better plan moves from where its reduced cost puts it, as far as the options allow.
     * Returns their number.
     */
    public int fixByReducedCost(Fixings fixings, Options options) {
        if (!options.uses(Technique.REDUCED_COST_FIXING)) {
            return 0;
        }
        long began = System.nanoTime();
        SafeBound bound = safeBound();
        double cutoff = cutoff();
        int count = 0;
        int columns = options.uses(Technique.P4) ? fixed.length : model.siteCount();
        for (int column = 0; column < columns; column++) {
            if (!fixed[column] && bound.valueAgainst(column) < cutoff) {
                fixings.fix(column, bound.reducedCost(column) > 0);
                count++;
            }
        }
        statistics.record(Activity.REDUCED_COST_FIXING, began, count);
        return count;
    }

    /** What a better plan is worth to the LP, at least. */
    private double cutoff() {
        return (double) (incumbent.cutoff() - model.offset());
    }

    private double withOffset(double bound) {
        return bound < cutoff() ? Double.NEGATIVE_INFINITY : Math.nextUp(bound + (double) model.offset());
    }
}
