package org.covercut.engine.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import org.covercut.lp.DualSimplex;
import org.covercut.lp.LpRow;
import org.covercut.lp.LpSolver;
import org.covercut.lp.LpStatus;
import org.covercut.lp.ProximalSolver;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Row;
import org.covercut.presolve.Fixings;

/** The linear relaxation of one model under some fixings, on either LP solver. Its values include the offset. */
final class Relaxation implements NodeLp {
    private static final int SWEEPS_PER_ROUND = 25;
    private static final int SWEEPS_PER_TRIAL = 4;

    private static final int FIRST_ORDER_MAX_AGE = 3;
    private static final int SIMPLEX_MAX_AGE = 2;

    private final Model model;
    private final SearchContext context;
    /** The solver itself, for what only its kind can do; all else goes through {@code lp}. */
    private final LpSolver solver;

    private final LpSolver lp;
    private final CutPool pool;
    private final LpColumns columns;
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
        solver = firstOrder ? new ProximalSolver(objective, lower, upper) : new DualSimplex(objective, lower, upper);
        lp = context.limits().environment().lpWrapper().apply(solver, objective);
        columns = new LpColumns(lp, objective.length, model, context);
        columns.apply(fixings);
        for (LpRow row : RuleRows.of(model)) {
            lp.addRow(row);
        }
        for (Row row : start.rows()) {
            lp.addRow(toLpRow(row));
        }
        pool = new CutPool(start.rows(), start.ages());
        point = start.values();
        if (solver instanceof ProximalSolver proximal) {
            proximal.startFrom(start.values(), start.duals());
        } else if (solver instanceof DualSimplex simplex) {
            SavedBasis basis = start.basis() != null ? start.basis() : SavedBasis.near(start.values(), start.duals());
            simplex.startFrom(basis.columns(), basis.rows(), basis.edgeWeights());
        }
    }

    /** Sets the step length of the first-order method, as a multiple of the usual. */
    void scaleSteps(double scale) {
        if (solver instanceof ProximalSolver proximal) {
            proximal.setStepScale(scale);
        }
    }

    boolean isFirstOrder() {
        return solver instanceof ProximalSolver;
    }

    LpColumns columns() {
        return columns;
    }

    /** Runs the simplex to the end, or the first-order method for a while. Either stops once no better plan is left. */
    LpStatus solve() {
        LpStatus status = isFirstOrder()
                ? columns.solve(SWEEPS_PER_ROUND, Activity.FIRST_ORDER)
                : columns.solve(Long.MAX_VALUE, Activity.SIMPLEX);
        point = lp.values();
        undisturbed = Double.NaN;
        return status;
    }

    @Override
    public Trial trial(Fixings further) {
        if (!(solver instanceof ProximalSolver proximal)) {
            return columns.trial((DualSimplex) solver, further);
        }
        LpColumns.Pins pins = columns.newIn(further);
        long before = lp.iterations();
        if (Double.isNaN(undisturbed)) {
            undisturbed = proximal.glance(IntArrays.EMPTY_ARRAY, new double[0], SWEEPS_PER_TRIAL);
        }
        double fall = undisturbed - proximal.glance(pins.columns(), pins.values(), SWEEPS_PER_TRIAL);
        context.ledger().addLpIterations(lp.iterations() - before);
        return new Trial(fall, Double.POSITIVE_INFINITY);
    }

    @Override
    public double[] point() {
        return point;
    }

    @Override
    public double estimate() {
        return solver instanceof ProximalSolver proximal ? proximal.estimate() + (double) model.offset() : bound();
    }

    /** What the last solve proved. */
    double bound() {
        return columns.bound();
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

    /** Σ |multiplier × coefficient| over the pooled rows. */
    @Override
    public double[] dualFlow() {
        double[] duals = lp.duals();
        double[] flow = new double[model.columnCount()];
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

    @Override
    public WarmStart snapshot() {
        SavedBasis basis = solver instanceof DualSimplex simplex ? SavedBasis.of(simplex) : null;
        return new WarmStart(List.copyOf(pool.rows()), pool.ages(), point, lp.duals(), basis, List.of());
    }

    long work() {
        return lp.work();
    }

    static LpRow toLpRow(Row row) {
        int[] coefficients = row.coefficients();
        double[] values = new double[coefficients.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = coefficients[k];
        }
        return new LpRow(row.columns(), values, Double.NEGATIVE_INFINITY, (double) row.limit());
    }
}
