package org.covercut.engine.internal;

import java.util.List;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.enumeration.Enumeration;
import org.covercut.model.internal.Model;
import org.covercut.presolve.Reduction;

/**
 * One thread's choice between enumerating a node and going on with the LP. The work that the LP is expected to take
 * gives a budget, and the node is enumerated if probes estimate that to take less.
 */
final class Finisher {
    /** About twice what the root's rounds of cuts take, for each pair of a site and a customer that it covers. */
    private static final double ROOT_WORK_PER_INCIDENCE = 6000;
    /** Even a probe takes time, so a model with over ten to this power plans gets none before its LP. */
    private static final double LOG_FEW_PLANS = 24;
    /** The budget's share of the tree's work. It is under 1 because estimates of enumeration run low. */
    private static final double ROOT_SHARE = 0.6;
    /** Less below the root, where the LP starts warm and customers that must be covered hamper enumeration. */
    private static final double NODE_SHARE = 0.25;

    private static final double NODES_PER_ROOT = 3;
    /** The weight of the past in the mean work of a node. */
    private static final double MEMORY = 0.7;

    // A short probe of narrow dives comes first. It mostly errs on the low side, so wide dives check a favourable one.
    private static final double FIRST_PROBE_SHARE = 0.01;
    private static final double LONGEST_FIRST_PROBE = 3e6;
    private static final double SECOND_PROBE_SHARE = 0.06;
    private static final double LONGEST_SECOND_PROBE = 2e8;
    private static final int SECOND_PROBE_WIDTH = 8;
    private static final double DIVE_SHARE = 0.2;
    private static final double LONGEST_NARROW_DIVE = 2e7;

    /** Of the tree's work, the share that may go into probes that lead nowhere. */
    private static final double WASTED_SHARE = 0.03;

    private static final long REDUCTION_WORK_PER_INCIDENCE = 10;
    /** A level of the tree shrinks an enumeration by about this factor at most. */
    private static final double SHRINKAGE = 4;

    private static final int MOST_LEVELS_SKIPPED = 8;
    /** By how much more the estimates are taken to fall short after each that proved wrong. */
    private static final double DISTRUST = 30;

    private final SearchContext context;
    private double nodeWork;
    private double probeAllowance;
    private double bias = 1;

    Finisher(SearchContext context) {
        this.context = context;
    }

    /** Says whether it has closed the root without any LP. */
    boolean finishesBeforeCuts(OpenNode root) {
        return isDue(root)
                && hasFewPlans(root.model())
                && attempt(root, ROOT_WORK_PER_INCIDENCE * (double) root.model().incidenceCount()) == 0;
    }

    /** Says whether it has closed a node that this much work on cuts left open. */
    boolean finishesAfterCuts(OpenNode node, double cutWork) {
        boolean root = node.depth() == 0;
        probeAllowance += WASTED_SHARE * cutWork;
        double work = root ? cutWork / NODES_PER_ROOT : cutWork;
        nodeWork = nodeWork == 0 ? work : MEMORY * nodeWork + (1 - MEMORY) * work;
        if (!isDue(node) || (probeAllowance < 0 && !root)) {
            return false;
        }
        double treeSize =
                TreeSize.estimate(node.model(), context.gap(node.relaxation().estimate()));
        double shortfall = attempt(node, (root ? ROOT_SHARE : NODE_SHARE) * nodeWork * treeSize);
        if (shortfall > 0) {
            int levels = (int) Math.min(MOST_LEVELS_SKIPPED, Math.log(shortfall) / Math.log(SHRINKAGE));
            node.setLineage(node.lineage().enumeratingAfter(levels));
        }
        return shortfall == 0;
    }

    /**
     * Enumerates the node's plans if that promises to take less than the budget.
     *
     * @return 0 if the node is closed, and otherwise by what factor the budget falls short
     */
    double attempt(OpenNode node, double budget) {
        long began = System.nanoTime();
        if ((double) Enumeration.setupWork(node.model()) > budget) {
            return 1;
        }
        Reduction reduction =
                new Reduction(node.model(), node.fixings(), Presolved.merging(context.options()), List.of());
        Enumeration enumeration = new Enumeration(reduction.model());
        double estimate = estimate(enumeration, budget);
        context.ledger().record(Activity.ENUMERATION, began, 0);
        if (estimate >= budget || enumeration.partCount() > context.options().nodeLimit() - context.nodes()) {
            long reductionWork = REDUCTION_WORK_PER_INCIDENCE * node.model().incidenceCount();
            probeAllowance -= (double) (enumeration.work() + reductionWork);
            return Math.max(1, estimate / budget);
        }
        Subproblem left = node.subproblem().reduced(reduction, node.fixings());
        if (new SharedEnumeration(context, node, left, enumeration).run(estimate, budget)) {
            return 0;
        }
        bias *= DISTRUST;
        return DISTRUST;
    }

    private boolean isDue(OpenNode node) {
        return context.options().uses(Technique.ENUMERATION)
                && node.depth() >= node.lineage().enumerationDepth()
                && node.isPromising();
    }

    private static boolean hasFewPlans(Model model) {
        double logPlans = 0;
        for (int open = 0; open < Math.min(model.rules().maxOpen(), model.siteCount() / 2); open++) {
            logPlans += Math.log10((double) (model.siteCount() - open) / (open + 1));
        }
        return logPlans < LOG_FEW_PLANS;
    }

    private double estimate(Enumeration enumeration, double budget) {
        double first = probe(enumeration, 1, Math.min(LONGEST_FIRST_PROBE, FIRST_PROBE_SHARE * budget), budget);
        if (first >= budget) {
            return first;
        }
        double work = Math.min(LONGEST_SECOND_PROBE, SECOND_PROBE_SHARE * Math.sqrt(first * budget));
        return Math.max(first, probe(enumeration, SECOND_PROBE_WIDTH, work, budget));
    }

    private double probe(Enumeration enumeration, int width, double work, double budget) {
        long cutoff = context.incumbent().value();
        long diveWork = (long) Math.min(width * LONGEST_NARROW_DIVE, DIVE_SHARE * budget);
        long seed = context.options().seed() + enumeration.work();
        return bias * (double) enumeration.estimateWork(cutoff, width, (long) work, diveWork, seed, context.stop());
    }
}
