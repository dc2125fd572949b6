package org.covercut.engine.internal.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.covercut.engine.internal.proof.Multipliers;
import org.covercut.engine.internal.proof.NodeProof;
import org.covercut.engine.internal.run.Tuning;
import org.covercut.engine.internal.sifting.ZeroHalfRow;
import org.covercut.lp.LpRow;
import org.covercut.lp.LpSolver;
import org.covercut.lp.LpStatus;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Row;
import org.covercut.model.internal.RowBuilder;
import org.covercut.presolve.Fixings;
import org.jspecify.annotations.Nullable;

/**
 * The linear relaxation of one model under some fixings, with its pool of rows. There is a subclass for each {@link
 * LpMethod}. Its values include the model's offset.
 */
public abstract class Relaxation implements NodeLp {
    final Model model;
    final LpColumns columns;
    final Tuning tuning;

    private final LpSolver lp;
    private final CutPool pool = new CutPool();
    private double[] point = {};
    private List<LpRow> ruleRows = List.of();

    Relaxation(Model model, LpColumns columns, Tuning tuning) {
        this.model = model;
        this.columns = columns;
        this.tuning = tuning;
        lp = columns.lp();
    }

    /** Starts the solver, which has its rows, from where another stood. */
    abstract void startFrom(WarmStart start);

    /** Runs the solver for so many iterations at most, or until no better plan is left. */
    abstract LpStatus runSolver(long iterations);

    /** The simplex runs to the end, and a first-order method for a while. */
    abstract long usualIterations();

    /** By LP row, the multiplier behind the last bound; empty if there is none. */
    double[] boundingDuals() {
        return lp.bound().multipliers();
    }

    /** The same by customer, where the cover rows are built in. */
    double[] boundingCoverDuals() {
        return new double[0];
    }

    @Nullable
    ZeroHalfRow zeroHalfOf(int lpRow) {
        return null;
    }

    /** The rounds that a row outlives its last multiplier. */
    abstract int maxAge();

    /** The start with what only this kind of solver knows. */
    WarmStart complete(WarmStart start) {
        return start;
    }

    /** Sets the step length of a first-order method, as a multiple of the usual. */
    public void scaleSteps(double scale) {}

    final void load(Fixings fixings, WarmStart start) {
        columns.apply(fixings);
        ruleRows = RuleRows.of(model, fixings);
        ruleRows.forEach(lp::addRow);
        for (int k = 0; k < start.rows().size(); k++) {
            pool.add(start.rows().get(k), start.ages()[k]);
            lp.addRow(toLpRow(start.rows().get(k)));
        }
        assert rowCount() == start.duals().length : "a start holds each row once";
        point = start.values();
        startFrom(start);
    }

    public final LpColumns columns() {
        return columns;
    }

    public final LpStatus solve() {
        return solve(usualIterations());
    }

    final LpStatus solve(long iterations) {
        LpStatus status = runSolver(iterations);
        point = lp.values();
        return status;
    }

    @Override
    public final double[] point() {
        return point;
    }

    @Override
    public final double bound() {
        return columns.bound();
    }

    /** Has the last solve's bound and reduced costs stand on a sum that the proof can hold. */
    final void certify(NodeProof proof) {
        double[] duals = Arrays.copyOf(boundingDuals(), rowCount());
        LpRow count = ruleRows.get(0);
        int sign = duals[0] < 0 ? -1 : 1;
        List<Row> rows = new ArrayList<>(pool.rows());
        rows.add(new RowBuilder(model.siteCount()).addAll(count.columns(), sign).atMost((long)
                (sign < 0 ? -count.lower() : count.upper())));
        double[] ofRows = Arrays.copyOfRange(duals, ruleRows.size(), duals.length + 1);
        ofRows[rows.size() - 1] = Math.abs(duals[0]);
        List<@Nullable ZeroHalfRow> zeroHalves = new ArrayList<>();
        for (int row = ruleRows.size(); row <= duals.length; row++) {
            zeroHalves.add(row < duals.length ? zeroHalfOf(row) : null);
        }
        double ofBudget = model.rules().hasBudget() ? Math.scalb(duals[1], -RuleRows.costShift(model.rules())) : 0;
        boolean isRay = lp.bound().value() == Double.NEGATIVE_INFINITY;
        columns.certify(new Multipliers(rows, zeroHalves, ofRows, boundingCoverDuals(), ofBudget, isRay), proof);
    }

    @Override
    public final boolean isExact() {
        return columns.isOptimal();
    }

    @Override
    public final double reducedCost(int column) {
        return columns.reducedCost(column);
    }

    @Override
    public double[] customerMultipliers() {
        double[] duals = lp.duals();
        double[] sums = new double[model.customerCount()];
        int place = RuleRows.count(model);
        for (Row row : pool.rows()) {
            int last = row.columns().length - 1;
            double dual = duals[place++];
            if (last >= 0
                    && row.columns()[last] >= model.siteCount()
                    && (last == 0 || row.columns()[last - 1] < model.siteCount())) {
                sums[row.columns()[last] - model.siteCount()] += dual * row.coefficients()[last];
            }
        }
        return sums;
    }

    /** Says whether the row is new. */
    public final boolean add(Row row) {
        boolean isNew = pool.add(row, 0);
        if (isNew) {
            lp.addRow(toLpRow(row));
        }
        return isNew;
    }

    /** The multipliers of the LP's rows, the newest last. */
    public final double[] duals() {
        return lp.duals();
    }

    public final int rowCount() {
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

    public final void ageRows() {
        lp.dropRows(pool.age(lp.duals(), maxAge()));
    }

    @Override
    public final WarmStart snapshot() {
        return complete(WarmStart.of(List.copyOf(pool.rows()), pool.ages(), point, lp.duals()));
    }

    public final long work() {
        return lp.work();
    }

    public static LpRow toLpRow(Row row) {
        int[] coefficients = row.coefficients();
        double[] values = new double[coefficients.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = coefficients[k];
        }
        return new LpRow(row.columns(), values, Double.NEGATIVE_INFINITY, (double) row.limit());
    }
}
