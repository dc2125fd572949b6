package org.covercut.engine.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import org.covercut.engine.Technique;
import org.covercut.lp.DualSimplex;
import org.covercut.lp.LpRow;
import org.covercut.lp.LpSolver;
import org.covercut.lp.LpStatus;
import org.covercut.lp.ProximalSolver;
import org.covercut.lp.SafeBound;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Row;
import org.covercut.presolve.Fixings;

/** The linear relaxation of one model under some fixings, on either LP solver. Its values include the offset. */
final class Relaxation {
    private static final int SWEEPS_PER_ROUND = 25;
    private static final int SWEEPS_PER_TRIAL = 4;
    private static final int PIVOTS_PER_TRIAL = 50;
    private static final int FIRST_ORDER_MAX_AGE = 3;
    private static final int SIMPLEX_MAX_AGE = 2;

    private final Model model;
    private final SearchContext context;
    private final LpSolver lp;
    private final CutPool pool;
    private final boolean[] fixed;
    private double[] point;
    /** The glance without further fixings, which the others are measured against. */
    private double undisturbed = Double.NaN;

    Relaxation(Model model, Fixings fixings, WarmStart start, boolean firstOrder, SearchContext context) {
        this.model = model;
        this.context = context;
        double[] objective = new double[model.columnCount()];
        double[] upper = new double[objective.length];
        for (int column = 0; column < objective.length; column++) {
            objective[column] = (double) model.columnWeight(column);
            upper[column] = 1;
        }
        double[] lower = new double[objective.length];
        lp = firstOrder ? new ProximalSolver(objective, lower, upper) : new DualSimplex(objective, lower, upper);
        fixed = new boolean[objective.length];
        apply(fixings);
        for (LpRow row : RuleRows.of(model)) {
            lp.addRow(row);
        }
        for (Row row : start.rows()) {
            lp.addRow(toLpRow(row));
        }
        pool = new CutPool(start.rows(), start.ages());
        point = start.values();
        if (lp instanceof ProximalSolver proximal) {
            proximal.startFrom(start.values(), start.duals());
        } else if (lp instanceof DualSimplex simplex) {
            Basis basis = start.basis() != null ? start.basis() : Basis.near(start.values(), start.duals());
            simplex.startFrom(basis.columns(), basis.rows(), basis.edgeWeights());
        }
    }

    /** Sets the step length of the first-order method, as a multiple of the usual. */
    void scaleSteps(double scale) {
        if (lp instanceof ProximalSolver proximal) {
            proximal.setStepScale(scale);
        }
    }

    boolean isFirstOrder() {
        return lp instanceof ProximalSolver;
    }

    /** Takes on the fixings that are new. */
    void apply(Fixings fixings) {
        for (int column = 0; column < fixed.length; column++) {
            if (!fixed[column] && !fixings.isFree(column)) {
                double value = fixings.isOne(column) ? 1 : 0;
                lp.setBounds(column, value, value);
                fixed[column] = true;
            }
        }
    }

    /** Runs the simplex to the end, or the first-order method for a while. Either stops once no better plan is left. */
    LpStatus solve() {
        long began = System.nanoTime();
        long before = lp.iterations();
        LpStatus status = lp.solve(cutoff(), isFirstOrder() ? SWEEPS_PER_ROUND : Long.MAX_VALUE, context.stop());
        point = lp.values();
        undisturbed = Double.NaN;
        context.ledger().addLpIterations(lp.iterations() - before);
        context.ledger()
                .record(isFirstOrder() ? Activity.FIRST_ORDER : Activity.SIMPLEX, began, lp.iterations() - before);
        return status;
    }

    /** Looks ahead to further fixings, and leaves the relaxation as it was. */
    Trial trial(Fixings further) {
        IntArrayList columns = new IntArrayList();
        DoubleArrayList values = new DoubleArrayList();
        for (int column = 0; column < fixed.length; column++) {
            if (!fixed[column] && !further.isFree(column)) {
                columns.add(column);
                values.add(further.isOne(column) ? 1 : 0);
            }
        }
        long before = lp.iterations();
        Trial trial;
        if (lp instanceof ProximalSolver proximal) {
            if (Double.isNaN(undisturbed)) {
                undisturbed = proximal.glance(IntArrays.EMPTY_ARRAY, new double[0], SWEEPS_PER_TRIAL);
            }
            trial = new Trial(
                    undisturbed - proximal.glance(columns.toIntArray(), values.toDoubleArray(), SWEEPS_PER_TRIAL),
                    Double.POSITIVE_INFINITY);
        } else {
            double bound = withOffset(((DualSimplex) lp)
                    .trial(columns.toIntArray(), values.toDoubleArray(), cutoff(), PIVOTS_PER_TRIAL, context.stop()));
            trial = new Trial(bound() - bound, bound);
        }
        context.ledger().addLpIterations(lp.iterations() - before);
        return trial;
    }

    /** The point of the last solve. The array must not be changed. */
    double[] point() {
        return point;
    }

    /** The best guess at the relaxation's optimum. It is not a bound. */
    double estimate() {
        return lp instanceof ProximalSolver proximal ? proximal.estimate() + (double) model.offset() : bound();
    }

    /** What the last solve proved. */
    double bound() {
        return withOffset(lp.bound().value());
    }

    /** Fixes each column that no better plan moves from where its reduced cost puts it, and returns their number. */
    int fixByReducedCost(Fixings fixings) {
        SafeBound bound = lp.bound();
        double cutoff = cutoff();
        int count = 0;
        boolean customersToo = context.options().uses(Technique.P4);
        for (int column = 0; column < (customersToo ? fixed.length : model.siteCount()); column++) {
            if (!fixed[column] && bound.valueAgainst(column) < cutoff) {
                fixings.fix(column, bound.reducedCost(column) > 0);
                count++;
            }
        }
        return count;
    }

    /** Says whether the row is new. */
    boolean add(Row row) {
        boolean isNew = pool.add(row);
        if (isNew) {
            lp.addRow(toLpRow(row));
        }
        return isNew;
    }

    /** The multipliers of the LP's rows, the newest last. */
    double[] duals() {
        return lp.duals();
    }

    int rowCount() {
        return RuleRows.count(model) + pool.rows().size();
    }

    /** By column, Σ |multiplier × coefficient| over the pooled rows: how much of the bound's proof leans on it. */
    double[] dualFlow() {
        double[] duals = lp.duals();
        double[] flow = new double[fixed.length];
        int place = RuleRows.count(model);
        for (Row row : pool.rows()) {
            double dual = duals[place++];
            for (int k = 0; dual != 0 && k < row.columns().length; k++) {
                flow[row.columns()[k]] += Math.abs(dual * row.coefficients()[k]);
            }
        }
        return flow;
    }

    void ageRows() {
        lp.dropRows(pool.age(lp.duals(), isFirstOrder() ? FIRST_ORDER_MAX_AGE : SIMPLEX_MAX_AGE));
    }

    WarmStart snapshot() {
        Basis basis = lp instanceof DualSimplex simplex ? Basis.of(simplex) : null;
        return new WarmStart(List.copyOf(pool.rows()), pool.ages(), point, lp.duals(), basis);
    }

    long work() {
        return lp.work();
    }

    /** Plans are worth whole numbers, so a better one is worth at least this to the LP. */
    private double cutoff() {
        return (double) (context.incumbent().value() + 1 - model.offset());
    }

    private double withOffset(double bound) {
        return bound < cutoff() ? Double.NEGATIVE_INFINITY : Math.nextUp(bound + (double) model.offset());
    }

    /**
     * What further fixings do.
     *
     * @param fall a guess at how far they lower the optimum
     * @param bound what they are proven to lower it to
     */
    record Trial(double fall, double bound) {}

    static LpRow toLpRow(Row row) {
        int[] coefficients = row.coefficients();
        double[] values = new double[coefficients.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = coefficients[k];
        }
        return new LpRow(row.columns(), values, Double.NEGATIVE_INFINITY, (double) row.limit());
    }
}
