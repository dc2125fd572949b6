package org.covercut.engine.internal.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.covercut.engine.internal.node.ActiveNode;
import org.covercut.engine.internal.node.LpColumns;
import org.covercut.engine.internal.node.NodeLp;
import org.covercut.engine.internal.node.Relaxation;
import org.covercut.engine.internal.node.Relaxations;
import org.covercut.engine.internal.node.RuleRows;
import org.covercut.engine.internal.node.SavedBasis;
import org.covercut.engine.internal.node.WarmStart;
import org.covercut.engine.internal.run.Activity;
import org.covercut.engine.internal.run.StatisticsCollector;
import org.covercut.lp.DualSimplex;
import org.covercut.lp.LpRow;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Row;
import org.covercut.model.internal.RowBuilder;
import org.covercut.presolve.Fixings;
import org.covercut.separation.CliqueSeparator;
import org.covercut.separation.Cut;
import org.covercut.separation.CutCollector;
import org.covercut.separation.Support;

/**
 * The master problem of Cordeau, Furini and Ljubić (2019), extended to negative weights. It has the sites' columns and
 * one more, θ, for the customers' weight, and bounds θ by the value of the LP at a given y:
 *
 * <pre>  f(y) = Σ_{w_j > 0} w_j · min(1, y(I_j)) + Σ_{w_r < 0} w_r · max_{i ∈ I_r} y_i</pre>
 *
 * <p>A minimum is at most either of its terms, and a maximum at least any of its own. So choosing the term that is
 * active at a point gives a linear function that is at least f everywhere and equal to it there: the Benders cut.
 */
final class BendersMaster implements NodeLp {
    private static final double TOLERANCE = 1e-8;

    private final Model model;
    private final StatisticsCollector statistics;
    private final int pivotsPerTrial;
    private final DualSimplex simplex;
    private final LpColumns columns;
    private final List<LpRow> cuts;
    /** θ's column lies in [−1, 1] and counts in this power of two, which keeps each cut exact. */
    private final double unit;

    private double[] point;
    private double theta;

    BendersMaster(ActiveNode node, Relaxations relaxations, StatisticsCollector statistics, int pivotsPerTrial) {
        model = node.model();
        this.statistics = statistics;
        this.pivotsPerTrial = pivotsPerTrial;
        int sites = model.siteCount();
        unit = 2.0
                * Long.highestOneBit(1
                        + IntStream.range(0, model.customerCount())
                                .mapToLong(customer -> Math.abs(model.weight(customer)))
                                .sum());
        double[] objective = new double[sites + 1];
        double[] lower = new double[sites + 1];
        double[] upper = new double[sites + 1];
        Arrays.setAll(objective, column -> column < sites ? (double) model.siteWeight(column) : unit);
        Arrays.fill(upper, 1);
        lower[sites] = -1;
        simplex = new DualSimplex(objective, lower, upper);
        columns = relaxations.columnsOf(simplex, sites, model);
        columns.apply(node.fixings());
        WarmStart start = node.snapshot();
        cuts = new ArrayList<>(start.masterCuts());
        RuleRows.of(model, node.fixings()).forEach(simplex::addRow);
        cuts.forEach(simplex::addRow);
        SavedBasis basis = start.basis();
        if (basis != null) {
            simplex.startFrom(basis.columns(), basis.rows(), basis.edgeWeights());
        }
        point = new double[model.columnCount()];
    }

    LpColumns columns() {
        return columns;
    }

    long work() {
        return simplex.work();
    }

    void solve() {
        columns.solve(Long.MAX_VALUE, Activity.SIMPLEX);
        double[] values = simplex.values();
        theta = unit * values[model.siteCount()];
        point = Arrays.copyOf(values, model.columnCount());
        for (int customer = 0; customer < model.customerCount(); customer++) {
            point[model.column(customer)] = model.weight(customer) > 0
                    ? Math.min(1, reach(customer, values))
                    : values[model.mostOpenSite(customer, values)];
        }
    }

    /**
     * Adds the cut that is tight at these values of the sites if the last solve violates it, and says whether it did.
     */
    boolean cutAt(double[] sites) {
        long began = System.nanoTime();
        long[] slopes = new long[model.siteCount()];
        long constant = 0;
        for (int customer = 0; customer < model.customerCount(); customer++) {
            long weight = model.weight(customer);
            if (weight < 0) {
                slopes[model.mostOpenSite(customer, sites)] += weight;
            } else if (reach(customer, sites) >= 1) {
                constant += weight;
            } else {
                for (int site : model.sitesOf(customer)) {
                    slopes[site] += weight;
                }
            }
        }
        int[] support = IntStream.rangeClosed(0, slopes.length)
                .filter(column -> column == slopes.length || slopes[column] != 0)
                .toArray();
        double allowed = (double) constant
                + IntStream.range(0, slopes.length)
                        .mapToDouble(site -> (double) slopes[site] * point[site])
                        .sum();
        boolean isViolated = theta - allowed > 10 * TOLERANCE * unit;
        if (isViolated) {
            add(new LpRow(
                    support,
                    Arrays.stream(support)
                            .mapToDouble(column -> column == slopes.length ? unit : (double) -slopes[column])
                            .toArray(),
                    Double.NEGATIVE_INFINITY,
                    (double) constant));
        }
        statistics.record(Activity.BENDERS, began, isViolated ? 1 : 0);
        return isViolated;
    }

    /**
     * Adds y(C) ≤ 1 for the cliques of conflicting sites that the last solve violates, and says whether there were any.
     */
    boolean cutConflicts(double minViolation, BooleanSupplier stop) {
        Support support = new Support(model, point, new boolean[model.customerCount()]);
        CutCollector collector = new CutCollector(support, minViolation, 0, 1, stop);
        new CliqueSeparator().separate(support, collector);
        List<Row> rows = collector.cuts().stream()
                .map(Cut::row)
                .filter(row -> row.columns()[row.columns().length - 1] < model.siteCount())
                .distinct()
                .toList();
        rows.forEach(row -> add(Relaxation.toLpRow(row)));
        return !rows.isEmpty();
    }

    /** Adds those of these rows, and of y(I_j) ≥ 1, that the last solve violates, and says whether there were any. */
    boolean cutGroups(List<Row> groupRows, double minViolation) {
        List<Row> violated = new ArrayList<>(groupRows.stream()
                .filter(row -> row.violation(point) > minViolation)
                .toList());
        for (int customer = 0; customer < model.customerCount(); customer++) {
            if (model.mustCover(customer) && reach(customer, point) < 1 - minViolation) {
                violated.add(new RowBuilder(model.siteCount())
                        .addAll(model.sitesOf(customer), -1)
                        .atMost(-1));
            }
        }
        violated.forEach(row -> add(Relaxation.toLpRow(row)));
        return !violated.isEmpty();
    }

    /** Drops the cuts without a multiplier in the last solve, after which none may have been added. */
    void dropSlackCuts() {
        double[] duals = simplex.duals();
        boolean[] drop = new boolean[duals.length];
        for (int row = duals.length - 1, first = RuleRows.count(model); row >= first; row--) {
            drop[row] = duals[row] == 0;
            if (drop[row]) {
                cuts.remove(row - first);
            }
        }
        simplex.dropRows(drop);
    }

    int cutCount() {
        return cuts.size();
    }

    @Override
    public double[] point() {
        return point;
    }

    @Override
    public double bound() {
        return columns.bound();
    }

    @Override
    public double estimate() {
        return bound();
    }

    /** The cuts are dense, so they tell no column from another. */
    @Override
    public double[] dualFlow() {
        return IntStream.range(0, point.length)
                .mapToDouble(column -> column < model.siteCount() ? 1 : 0)
                .toArray();
    }

    @Override
    public boolean isExact() {
        return columns.isOptimal();
    }

    @Override
    public double reducedCost(int column) {
        return column < model.siteCount() ? columns.reducedCost(column) : 0;
    }

    @Override
    public double[] customerMultipliers() {
        return new double[model.customerCount()];
    }

    @Override
    public Trial trial(Fixings further) {
        return columns.trial(simplex, further, pivotsPerTrial);
    }

    @Override
    public WarmStart snapshot() {
        return WarmStart.ofMaster(List.copyOf(cuts), SavedBasis.of(simplex));
    }

    private void add(LpRow cut) {
        cuts.add(cut);
        simplex.addRow(cut);
    }

    private double reach(int customer, double[] sites) {
        double sum = 0;
        for (int site : model.sitesOf(customer)) {
            sum += sites[site];
        }
        return sum;
    }
}
