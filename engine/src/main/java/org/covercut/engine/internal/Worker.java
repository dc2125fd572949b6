package org.covercut.engine.internal;

import java.util.List;
import org.covercut.engine.Technique;
import org.covercut.model.internal.Model;

/** One thread of the tree search: it takes the best node, dives from there, and takes the next. */
final class Worker {
    /** About twice what the root's rounds of cuts take, for each pair of a site and a customer that it covers. */
    private static final double ROOT_WORK_PER_INCIDENCE = 6000;

    private static final double NODES_PER_ROOT = 3;
    /** The weight of the past in the mean work of a node. */
    private static final double MEMORY = 0.7;
    /** A level of the tree shrinks an enumeration by about this factor at most. */
    private static final double SHRINKAGE = 4;

    private static final double LOG_FEW_PLANS = 24;
    private static final int LONGEST_WAIT = 8;
    /** Enumeration must promise this share of the tree's work, since its estimates run low. */
    private static final double ROOT_STAKE = 0.6;
    /** Less below the root, where the LP starts warm and customers that must be covered hamper enumeration. */
    private static final double NODE_STAKE = 0.25;

    private final SearchContext context;
    private final PlanFinder plans;
    private final Separation separation;
    private final CutLoop cutLoop;
    private final Brancher brancher;
    private final Finisher finisher;
    private double nodeWork;

    Worker(SearchContext context, Pseudocosts pseudocosts, long seed) {
        this.context = context;
        plans = new PlanFinder(context, seed);
        separation = new Separation(context);
        cutLoop = new CutLoop(context, separation, plans);
        brancher = new Brancher(context, pseudocosts);
        finisher = new Finisher(context);
    }

    void findFirstPlan() {
        plans.findFirst();
    }

    /** The node's children, the one to dive into first; none if it is closed. A stopped node is its own child. */
    List<Node> process(Node node) {
        OpenNode open = new OpenNode(node, context);
        if (node.depth() == 0
                && hasFewPlans(open.model())
                && enumerates(
                        open, ROOT_WORK_PER_INCIDENCE * (double) open.model().incidenceCount())) {
            return List.of();
        }
        if (open.isFirstOrder() && context.options().uses(Technique.RESTARTS) && open.hasShrunk()) {
            open.restart();
        }
        long separatedBefore = separation.work();
        if (!cutLoop.run(open)) {
            return List.of();
        } else if (context.isStopped()) {
            return List.of(node);
        }

        double work = (double) (open.lpWork() + separation.work() - separatedBefore);
        finisher.credit(work);
        work /= node.depth() == 0 ? NODES_PER_ROOT : 1;
        nodeWork = nodeWork == 0 ? work : MEMORY * nodeWork + (1 - MEMORY) * work;
        double treeSize =
                TreeSize.estimate(open.model(), context.gap(open.relaxation().estimate()));

        if (enumerates(open, (node.depth() == 0 ? ROOT_STAKE : NODE_STAKE) * nodeWork * treeSize)) {
            return List.of();
        }
        return brancher.branch(open);
    }

    /** Even an estimate of enumeration takes time, so only a model that stands a chance gets one before its LP. */
    private static boolean hasFewPlans(Model model) {
        double logPlans = 0;
        for (int open = 0; open < Math.min(model.rules().maxOpen(), model.siteCount() / 2); open++) {
            logPlans += Math.log10((double) (model.siteCount() - open) / (open + 1));
        }
        return logPlans < LOG_FEW_PLANS;
    }

    /** Says whether enumeration has finished the node. If it is far too dear, the next levels do not even ask. */
    private boolean enumerates(OpenNode node, double budget) {
        if (!context.options().uses(Technique.ENUMERATION)
                || node.depth() < node.lineage().enumerationDepth()
                || !node.isPromising()) {
            return false;
        }
        double shortfall = finisher.attempt(node, budget);
        if (shortfall > 0) {
            int wait = (int) Math.min(LONGEST_WAIT, Math.log(shortfall) / Math.log(SHRINKAGE));
            node.setLineage(node.lineage().enumeratingAfter(node.hasRelaxation() ? wait : 0));
        }
        return shortfall == 0;
    }
}
