package org.covercut.engine.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.covercut.engine.Technique;
import org.covercut.engine.plugin.Heuristic;
import org.covercut.heuristics.PlanSearch;
import org.covercut.model.internal.SortedSets;
import org.jspecify.annotations.Nullable;

/** One thread's search for plans: a first one before any LP, and then a share of all work, led by the LP's points. */
final class PlanFinder {
    private static final long FIRST_WORK_PER_INCIDENCE = 100;
    private static final double EARLY_SHARE = 0.2;
    private static final double LATE_SHARE = 0.02;
    /** The work after a new best plan during which the early share applies. */
    private static final long EARLY_WORK = 300_000_000L;

    private static final long RUN_WORK_PER_INCIDENCE = 20;
    private static final long LONGEST_RUN = 50_000_000L;
    private static final double NEARLY_WHOLE = 0.1;

    private final SearchContext context;
    private final long seed;
    private final AnnealingRuns annealing;
    private @Nullable PlanSearch search;
    private double credit;
    private long workSinceSuccess;

    PlanFinder(SearchContext context, long seed) {
        this.context = context;
        this.seed = seed;
        annealing = new AnnealingRuns(context, this::search);
    }

    void findFirst(int[] hint) {
        if (context.options().uses(Technique.HEURISTICS)) {
            long began = System.nanoTime();
            improve(
                    search().startFrom(hint),
                    FIRST_WORK_PER_INCIDENCE * context.rootModel().incidenceCount(),
                    began);
        } else if (hint.length > 0) {
            context.offer(hint);
        }
    }

    /** Draws plans from the node's point, which this much work has gone into since the last call. */
    void follow(OpenNode node, long work) {
        double[] point = node.lp().point();
        offerIfWhole(node, point);
        askPlugins(node, point, context);
        if (!context.options().uses(Technique.HEURISTICS)) {
            return;
        }
        annealing.earn(work);
        workSinceSuccess += work;
        credit += (double) work * (workSinceSuccess < EARLY_WORK ? EARLY_SHARE : LATE_SHARE);
        if (credit > 0) {
            long began = System.nanoTime();
            long before = search().work();
            int[] plan = search().round(node.subproblem()
                    .rootSiteValues(point, context.rootModel().siteCount()));
            improve(plan, RUN_WORK_PER_INCIDENCE * context.rootModel().incidenceCount(), began);
            credit -= (double) (search().work() - before);
        }
    }

    /** Anneals on a thread that has nothing else to do yet. A run is finished unless the search is over. */
    void annealWhile(BooleanSupplier isIdle, BooleanSupplier isOver) {
        while (annealing.applies() && isIdle.getAsBoolean() && !isOver.getAsBoolean()) {
            annealing.run(isOver);
        }
    }

    /** Offers what the caller's heuristics make of a point. */
    static void askPlugins(OpenNode node, double[] point, SearchContext context) {
        for (Heuristic heuristic : context.options().heuristics()) {
            long began = System.nanoTime();
            View view = new View(node, point, context);
            List<int[]> plans = Plugins.call(
                    Heuristic.class,
                    heuristic,
                    () -> heuristic.propose(view).stream()
                            .map(sites -> withFixedSites(sites, node))
                            .toList());
            int better = 0;
            for (int[] sites : plans) {
                better += context.offer(node.subproblem().rootPlan(sites)) ? 1 : 0;
            }
            context.ledger().record("heuristic: " + heuristic.name(), "plans", began, better);
        }
    }

    private static int[] withFixedSites(int[] sites, OpenNode node) {
        Arrays.stream(sites).forEach(site -> View.checkRange(site, node.model().siteCount(), "site"));
        return SortedSets.of(IntStream.concat(
                        Arrays.stream(sites), Arrays.stream(node.fixings().openSites()))
                .toArray());
    }

    private void offerIfWhole(OpenNode node, double[] point) {
        IntArrayList open = new IntArrayList();
        for (int site = 0; site < node.model().siteCount(); site++) {
            if (point[site] > 1 - NEARLY_WHOLE) {
                open.add(site);
            } else if (point[site] > NEARLY_WHOLE) {
                return;
            }
        }
        context.offer(node.subproblem().rootPlan(open.toIntArray()));
    }

    private void improve(int @Nullable [] plan, long work, long began) {
        boolean better = plan != null && context.offer(plan);
        better |= plan != null && context.offer(search().improve(plan, Math.min(LONGEST_RUN, work), context.stop()));
        if (better) {
            workSinceSuccess = 0;
        }
        context.ledger().record(Activity.HEURISTICS, began, better ? 1 : 0);
    }

    private PlanSearch search() {
        if (search == null) {
            search = new PlanSearch(context.rootModel(), seed);
        }
        return search;
    }
}
