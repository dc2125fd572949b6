package org.covercut.engine.internal.sifting;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.covercut.engine.internal.run.Parameter;
import org.covercut.engine.internal.run.Tuning;
import org.covercut.lp.LpRow;
import org.covercut.lp.LpSolver;
import org.covercut.lp.LpStatus;
import org.covercut.lp.SafeBound;
import org.covercut.model.internal.Model;
import org.jspecify.annotations.Nullable;

/**
 * A first-order method for the LP of a covering model, with sifting (Bixby et al. 1992). Of thousands of sites, few are
 * ever positive. So each solve runs {@link CoordinateAscent} on a {@link WorkingSet} of those and the next best, and
 * {@link Pricing} then bounds the whole program and ranks the sites for the next solve.
 *
 * <p>The cover rows are built in. The first row added must count the sites, and the columns of each must ascend. A
 * solve ends with {@link LpStatus#CUTOFF} or {@link LpStatus#STOPPED}: its point is only nearly feasible, and an
 * infeasible program shows as a bound that keeps falling.
 */
public final class SiftingSolver implements LpSolver {
    /** From scratch, the multipliers have far to go, which short steps let them do. They grow from solve to solve. */
    private static final double COLD_STEP_SCALE = 0.3;

    private static final double COLD_STEP_GROWTH = 1.3;

    /**
     * Where nearly all can be covered the multipliers vanish, so the scale is at least this share of a site's weight.
     */
    private static final double LEAST_SCALE = 0.01;

    /** The share of an unwanted customer's weight that its multipliers are taken to charge an open site. */
    private static final double UNWANTED_PAY = 0.5;

    private final Model model;
    private final Tuning tuning;
    private final CoveringProgram program;
    private final Sifting sifting;
    private final WorkingSet set;
    private final CoverRows coverRows;
    private final RowBlock[] blocks;
    private final CoordinateAscent ascent;
    private final Pricing pricing;
    private final Probe[] probes;
    private final AtomicLong iterations = new AtomicLong();
    private final AtomicLong work = new AtomicLong();
    private @Nullable SafeBound bound;
    private double coldScale = 1;
    private double stepScale = 1;
    private double estimate = Double.POSITIVE_INFINITY;

    /**
     * Starts a program with the cover rows alone, and all columns free. The objective is shared, and may change between
     * solves.
     */
    public SiftingSolver(Model model, double[] objective, Tuning tuning) {
        this.model = model;
        this.tuning = tuning;
        program = new CoveringProgram(model, objective);
        sifting = new Sifting(program, tuning);
        set = new WorkingSet(program);
        coverRows = new CoverRows(program, set);
        blocks = new RowBlock[] {coverRows, new ZeroHalfRows(program, set), new GeneralRows(program, set)};
        ascent = new CoordinateAscent(set, tuning, blocks);
        pricing = new Pricing(program);
        probes = new Probe[] {new Probe(), new Probe()};
    }

    /** Starts from any point and multipliers; without those of the cover rows, from scratch. */
    public void startFrom(double[] values, double[] rowDuals, double[] coverDuals) {
        System.arraycopy(values, 0, program.point, 0, values.length);
        program.rowDuals.setElements(rowDuals);
        System.arraycopy(coverDuals, 0, program.coverDuals, 0, coverDuals.length);
        if (coverDuals.length == 0) {
            Arrays.setAll(program.coverDuals, customer -> 0.5 * (double) Math.max(0, model.weight(customer)));
            Arrays.fill(
                    program.point,
                    0,
                    model.siteCount(),
                    (double) model.rules().maxOpen() / Math.max(1, model.siteCount()));
            coldScale = COLD_STEP_SCALE;
        }
        bound = pricing.bound(program.coverDuals, program.rowDuals.elements());
        if (coverDuals.length == 0) {
            program.rowDuals.set(0, pricing.countDual());
        }
        work.addAndGet(program.computeCoverage());
    }

    /** Scales the steps of later solves: smaller ones settle the estimate sooner, and larger ones the bound. */
    public void setStepScale(double scale) {
        stepScale = scale;
    }

    @Override
    public void addRow(LpRow row) {
        program.add(row);
    }

    @Override
    public void dropRows(boolean[] drop) {
        program.drop(drop);
    }

    /** Both bounds must be 0, or both 1. */
    @Override
    public void setBounds(int column, double lower, double upper) {
        assert lower == upper && (lower == 0 || lower == 1);
        program.lower[column] = lower;
        program.upper[column] = upper;
    }

    @Override
    public LpStatus solve(double cutoff, long maxIterations, BooleanSupplier stop) {

        loadWorkingSet();
        ascent.start(program);
        iterations.addAndGet(ascent.run(maxIterations, stop));
        estimate = ascent.lagrangian() + program.weightOfOpenSites();
        ascent.store(program);
        completePoint();
        double[] meanCoverDuals = new double[model.customerCount()];
        double[] meanRowDuals = new double[program.rows.size()];
        ascent.writeMeanDuals(meanCoverDuals, meanRowDuals);
        SafeBound reached = pricing.bound(meanCoverDuals, meanRowDuals);
        bound = reached;
        work.addAndGet(ascent.takeWork() + pricing.takeWork());

        return reached.value() < cutoff ? LpStatus.CUTOFF : LpStatus.STOPPED;
    }

    /** The Lagrangian where the last solve ended. It proves nothing, but nears the optimum before the bound does. */
    public double estimate() {
        return estimate;
    }

    /**
     * The estimate, up to a constant, after a few more sweeps with these columns held at 0 or 1. Differences between
     * such probes foretell how the optimum would change. The program must not have changed since the last solve.
     */
    public double probe(int[] columns, double[] fixedAt, int sweeps) {
        CoordinateAscent run = probes[0].start(null);
        double outside = 0;
        for (int k = 0; k < columns.length; k++) {
            int place = set.places[columns[k]];
            int customer = columns[k] - model.siteCount();
            if (place != WorkingSet.NONE) {
                run.hold(place, fixedAt[k] > 0);
            } else if (customer >= 0 && fixedAt[k] > 0 && !coverRows.requireCover(run.iterate(), customer)) {
                outside += Math.min(0, program.objective[columns[k]]);
            }
        }
        return probes[0].finish(sweeps) + outside;
    }

    /** The same with y(sites) at least or at most a limit. One probe of each of these two kinds may run at a time. */
    public double probe(int[] sites, boolean atLeast, int limit, int sweeps) {
        double[] ones = new double[sites.length];
        Arrays.fill(ones, 1);
        Probe probe = probes[atLeast ? 1 : 0];
        probe.start(new LpRow(
                sites, ones, atLeast ? limit : Double.NEGATIVE_INFINITY, atLeast ? Double.POSITIVE_INFINITY : limit));
        return probe.finish(sweeps);
    }

    @Override
    public double[] values() {
        return program.point.clone();
    }

    @Override
    public double[] duals() {
        return program.rowDuals.toDoubleArray();
    }

    /** By customer, the multiplier of its cover row, in a new array. */
    public double[] coverDuals() {
        return program.coverDuals.clone();
    }

    /** By customer, the multiplier behind {@link #bound}, which is a mean of those that the solve went through. */
    public double[] boundingCoverDuals() {
        return pricing.coverDuals();
    }

    /** The same by row, until the rows change. */
    public double[] boundingDuals() {
        return pricing.rowDuals();
    }

    /** The form in which the row is held, if it is a {0, ½}-cut. */
    public @Nullable ZeroHalfRow zeroHalfOf(int row) {
        return program.rows.get(row).zeroHalf();
    }

    @Override
    public SafeBound bound() {
        return Objects.requireNonNull(bound, "the solver has not been started");
    }

    @Override
    public long iterations() {
        return iterations.get();
    }

    @Override
    public long work() {
        return work.get();
    }

    private void loadWorkingSet() {
        double scale = dualScale();
        double lag = Math.max(0, bound().value() - estimate)
                / Math.max(1, model.rules().maxOpen());
        boolean[] sites = sifting.choose(bound(), scale, lag + pricing.countDual() - program.rowDuals.getDouble(0));
        double step = stepScale * coldScale * tuning.get(Parameter.SITE_STEP) / scale;
        coldScale = Math.min(1, coldScale * COLD_STEP_GROWTH);
        set.load(
                sites,
                step,
                tuning.get(Parameter.SHORT_CUSTOMER_STEP) * step,
                tuning.get(Parameter.LONG_CUSTOMER_STEP) * step);
        int rows = 0;
        for (RowBlock block : blocks) {
            work.addAndGet(block.load());
            block.first = rows;
            rows += block.count;
        }
    }

    /** What the multipliers pay an open site, which is the natural unit of a reduced cost. */
    private double dualScale() {
        double paid = 0;
        double weight = 0;
        double open = 0;
        for (int site = 0; site < model.siteCount(); site++) {
            open += program.isFree(site) ? program.point[site] : 0;
            paid += program.isFree(site) ? program.point[site] * Math.abs(program.objective[site]) : 0;
        }
        for (int customer = 0; customer < model.customerCount(); customer++) {
            double size = program.isFree(model.column(customer)) ? Math.abs((double) model.weight(customer)) : 0;
            paid += program.coverage[customer]
                    * (model.weight(customer) < 0 ? UNWANTED_PAY * size : program.coverDuals[customer]);
            weight += program.coverage[customer] * size;
        }
        double scale = Math.max(paid, LEAST_SCALE * weight) / open;
        return scale > 0 && Double.isFinite(scale) ? scale : 1;
    }

    /** Gives each free wanted customer its x, which is never more than y(I_j). */
    private void completePoint() {
        work.addAndGet(program.computeCoverage());
        for (int customer = 0; customer < model.customerCount(); customer++) {
            int column = model.column(customer);
            if (program.isFree(column) && model.weight(customer) > 0) {
                double most = set.places[column] == WorkingSet.NONE ? 1 : program.point[column];
                program.point[column] = Math.min(program.coverage[customer], most);
            }
        }
    }

    /** A copy of the solve's state, with room for one more row. */
    private final class Probe {
        private final GeneralRows extraRow = new GeneralRows(program, set);
        private final CoordinateAscent run =
                new CoordinateAscent(set, tuning, blocks[0], blocks[1], blocks[2], extraRow);

        CoordinateAscent start(@Nullable LpRow row) {
            extraRow.clear();
            extraRow.first = ascent.rowCount();
            if (row != null) {
                extraRow.append(row);
            }
            run.copyFrom(ascent);
            return run;
        }

        double finish(int sweeps) {
            iterations.addAndGet(run.run(sweeps, () -> false));
            work.addAndGet(run.takeWork());
            return run.lagrangian();
        }
    }
}
