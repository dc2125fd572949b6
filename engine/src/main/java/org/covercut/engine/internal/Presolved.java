package org.covercut.engine.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.covercut.engine.Options;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.proof.ProofTree;
import org.covercut.engine.internal.run.Activity;
import org.covercut.engine.internal.run.Limits;
import org.covercut.engine.internal.run.ProblemTerms;
import org.covercut.engine.internal.run.StatisticsCollector;
import org.covercut.model.Plan;
import org.covercut.model.Problem;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Scale;
import org.covercut.model.internal.ScaledProblem;
import org.covercut.model.internal.SortedSets;
import org.covercut.presolve.Fixings;
import org.covercut.presolve.Merging;
import org.covercut.presolve.Reduction;
import org.covercut.presolve.Renumbering;
import org.covercut.presolve.RowDomination;
import org.covercut.presolve.SiteDomination;
import org.jspecify.annotations.Nullable;

/** A {@link Problem} as the search sees it, scaled and reduced, with the way there and back. */
final class Presolved implements ProblemTerms {
    /** Another round of site domination follows one that left less than this share of the sites. */
    private static final double REPEAT_SHARE = 0.97;

    private final Problem problem;
    private final Scale scale;
    private final IntArrayList opened = new IntArrayList();
    private Model model;
    /** The sum of the sizes of the problem's weights, in the model's unit. */
    private final double absoluteWeights;

    /** By column of the model, the first column of the scaled problem that it stands for. */
    private int[] origins;

    private Presolved(Problem problem) {
        this.problem = problem;
        ScaledProblem scaled = ScaledProblem.of(problem);
        scale = scaled.scale();
        model = scaled.model();
        origins = IntStream.range(0, model.columnCount()).toArray();
        absoluteWeights = Arrays.stream(origins)
                .mapToLong(column -> Math.abs(model.columnWeight(column)))
                .sum();
    }

    /**
     * Null if propagation alone shows that there is no plan.
     *
     * @param kept ascending sites of the problem that domination is to leave in the model
     */
    static @Nullable Presolved of(
            Problem problem, int[] kept, Options options, Limits limits, StatisticsCollector statistics) {
        long began = System.nanoTime();
        Presolved presolved = new Presolved(problem);
        Fixings fixings = new Fixings(presolved.model);
        for (int site = 0; site < problem.siteCount(); site++) {
            if (problem.isRequired(site)) {
                fixings.fix(site, true);
            }
            if (problem.isForbidden(site)) {
                fixings.fix(site, false);
            }
        }
        if (fixings.isContradictory()) {
            return null;
        }
        int columns = presolved.model.columnCount();
        presolved.reduce(fixings, options);
        if (presolved.model.isLarge() && !limits.getAsBoolean()) {
            presolved.adopt(Renumbering.of(presolved.model));
        }
        statistics.record(Activity.PRESOLVE, began, columns - presolved.model.columnCount());
        presolved.dropDominatedRows(options, limits, statistics);
        return !options.uses(Technique.SITE_DOMINATION)
                        || presolved.closeDominatedSites(kept, options, limits, statistics)
                ? presolved
                : null;
    }

    static Merging merging(Options options) {
        return new Merging(options.uses(Technique.P1), options.uses(Technique.P2), options.uses(Technique.AGGREGATION));
    }

    Model model() {
        return model;
    }

    @Override
    public Scale scale() {
        return scale;
    }

    @Override
    public String id(int column) {
        int customer = origins[column] - problem.siteCount();
        if (customer < 0) {
            return problem.siteIds().get(origins[column]);
        }
        return customer < problem.customerCount()
                ? problem.customerIds().get(customer)
                : ScaledProblem.limitsAsCustomers(problem)
                        .get(customer - problem.customerCount())
                        .name();
    }

    @Override
    public boolean isSite(int column) {
        return column < model.siteCount();
    }

    void start(ProofTree proof, double rootBound) {
        proof.start(origins, absoluteWeights, rootBound);
    }

    /** The sites that every plan of the model has beside its own. */
    List<String> openedIds() {
        return opened.intStream().sorted().mapToObj(problem.siteIds()::get).toList();
    }

    /** Those of these sites of the problem that the model still has, by their numbers in it. */
    int[] toModel(int[] sites) {
        int[] wanted = SortedSets.of(sites);
        return IntStream.range(0, model.siteCount())
                .filter(site -> Arrays.binarySearch(wanted, origins[site]) >= 0)
                .toArray();
    }

    /** The plan in the user's terms, evaluated again from the problem, which must agree with the model on it. */
    @Override
    public Plan toProblem(int[] sites) {
        IntArrayList open = new IntArrayList(opened);
        for (int site : sites) {
            open.add(origins[site]);
        }
        Plan plan = Plan.of(problem, open.toIntArray());
        BigDecimal expected = scale.unscale(model.value(sites));
        if (!plan.isFeasible() || plan.objective().subtract(expected).abs().compareTo(scale.roundingError()) > 0) {
            throw new IllegalStateException(
                    "the search took " + plan + " for a feasible plan worth " + expected + " " + plan.violations());
        }
        return plan;
    }

    /** Closing sites merges customers, which may cancel and so leave more sites dominated. False if no plan is left. */
    private boolean closeDominatedSites(int[] kept, Options options, Limits limits, StatisticsCollector statistics) {
        for (int before = Integer.MAX_VALUE; model.siteCount() < REPEAT_SHARE * before; ) {
            long began = System.nanoTime();
            before = model.siteCount();
            Fixings fixings = SiteDomination.of(model, site -> Arrays.binarySearch(kept, origins[site]) >= 0, limits);
            if (fixings.isContradictory()) {
                return false;
            } else if (fixings.freeSiteCount() < before) {
                reduce(fixings, options);
            }
            statistics.record(Activity.SITE_DOMINATION, began, before - model.siteCount());
            if (model.siteCount() < before) {
                dropDominatedRows(options, limits, statistics);
            }
        }
        return true;
    }

    private void dropDominatedRows(Options options, Limits limits, StatisticsCollector statistics) {
        if (options.uses(Technique.ROW_DOMINATION) && model.mustCoverCount() > 0) {
            long began = System.nanoTime();
            int before = model.customerCount();
            adopt(RowDomination.reduce(model, limits));
            statistics.record(Activity.ROW_DOMINATION, began, before - model.customerCount());
        }
    }

    private void adopt(Renumbering renumbering) {
        model = renumbering.model();
        origins = Arrays.stream(renumbering.origins())
                .map(column -> origins[column])
                .toArray();
    }

    private void reduce(Fixings fixings, Options options) {
        for (int site : fixings.openSites()) {
            opened.add(origins[site]);
        }
        Reduction reduction = new Reduction(model, fixings, merging(options), List.of());
        adopt(new Renumbering(reduction.model(), reduction.origins()));
    }
}
