package org.covercut.engine.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.covercut.engine.Technique;

/** Tightens a node's bound in rounds of solving, fixing and separating, until they no longer pay. */
final class CutLoop {
    /** Progress is judged over this many rounds. */
    private static final int WINDOW = 2;
    /** The loop ends when a round closes less than this share of the gap. */
    private static final double NODE_PROGRESS = 0.04;

    private static final double ROOT_PROGRESS = 0.01;
    /** The rounds after which the first-order method gives way, if its estimate says prune and its bound does not. */
    private static final int PATIENCE = 30;

    private static final double SURE = 0.5;

    private final SearchContext context;
    private final Separation separation;
    private final PlanFinder plans;
    private long separationWork;

    CutLoop(SearchContext context, Separation separation, PlanFinder plans) {
        this.context = context;
        this.separation = separation;
        this.plans = plans;
    }

    /** Says whether the node is still open. If so, and the solve goes on, its relaxation has just been solved. */
    boolean run(OpenNode node) {
        DoubleArrayList estimates = new DoubleArrayList();
        separation.abandonRound();
        int waited = 0;
        while (solve(node)) {
            if (context.isStopped()) {
                return true;
            }
            double estimate = node.relaxation().estimate();
            estimates.add(estimate);
            boolean boundLags = node.isFirstOrder() && !context.isPromising(estimate);
            if (boundLags && ++waited > PATIENCE) {
                node.switchToSimplex();
                estimates.clear();
                continue;
            } else if (!boundLags && hasTailedOff(estimates, node)) {
                return true;
            }
            if (!boundLags || -context.gap(estimate) < SURE * context.gap(node.bound())) {
                node.relaxation().ageRows();
                if (separation.separate(node) == 0 && !node.isFirstOrder()) {
                    return true;
                }
            }
            node.relaxation().apply(node.fixings());
            if (context.options().uses(Technique.RESTARTS) && node.hasShrunk()) {
                separation.abandonRound();
                node.restart();
            }
        }
        return false;
    }

    /** Solves the relaxation, and draws plans and fixings from it. Says whether the node is still open. */
    private boolean solve(OpenNode node) {
        if (isClosed(node)) {
            return false;
        }
        Relaxation relaxation = node.relaxation();
        long before = relaxation.work();
        relaxation.solve();
        node.tighten(relaxation.bound());
        separation.credit(relaxation, relaxation.work() - before);
        if (node.isPromising()) {
            plans.follow(node, relaxation.work() - before + separation.work() - separationWork);
            separationWork = separation.work();
        }
        if (node.isPromising() && context.options().uses(Technique.REDUCED_COST_FIXING)) {
            long began = System.nanoTime();
            int fixed = relaxation.fixByReducedCost(node.fixings());
            context.ledger().record(Activity.REDUCED_COST_FIXING, began, fixed);
        }
        return !isClosed(node);
    }

    private boolean isClosed(OpenNode node) {
        if (node.isPromising() && node.fixings().freeSiteCount() == 0) {
            context.offer(node.subproblem().rootPlan(node.fixings().openSites()));
            return true;
        }
        return !node.isPromising();
    }

    private boolean hasTailedOff(DoubleArrayList estimates, OpenNode node) {
        int last = estimates.size() - 1;
        if (last < WINDOW) {
            return false;
        }
        double progress = (estimates.getDouble(last - WINDOW) - estimates.getDouble(last)) / WINDOW;
        return !(progress
                > (node.depth() == 0 ? ROOT_PROGRESS : NODE_PROGRESS) * context.gap(estimates.getDouble(last)));
    }
}
