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
    private static final int PATIENCE = 3;
private static final double STALL = 0.5;
private static final int STALLS = 2;

private static final double HASTE = 3;
private static final double FLOOR = 0.3;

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

double firstGap = context.gap(node.bound());
DoubleArrayList bounds = new DoubleArrayList();
        while (solve(node)) {
            if (context.isStopped()) {
                return true;
            }
            double estimate = node.relaxation().estimate();
            estimates.add(estimate);
//DBG System.out.printf("%s%.1f/%.1f ", estimates.size()==1?"\nd"+node.depth()+" s"+node.model().siteCount()+" c"+node.model().customerCount()+" r"+node.relaxation().rowCount()+" inc"+context.incumbent().value()+": ":"", context.gap(estimate), context.gap(node.bound()));
            boolean boundLags = node.isFirstOrder() && !context.isPromising(estimate);
            bounds.add(context.gap(node.bound()));
waited += boundLags ? 1 : 0;
node.relaxation().hasten(boundLags ? HASTE : 1);
if (boundLags && waited > PATIENCE && bounds.getDouble(bounds.size() - 1) > STALL * bounds.getDouble(bounds.size() - 1 - PATIENCE)) {
    node.setLineage(node.lineage().stalled());
    if (node.lineage().stalls() <= STALLS) {
        return true;
    }
    node.switchToSimplex();
    estimates.clear();
    continue;
} else if (!boundLags && hasTailedOff(estimates, node, firstGap)) { return true; }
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

    private boolean hasTailedOff(DoubleArrayList estimates, OpenNode node, double firstGap) {
        int last = estimates.size() - 1;
        if (last < WINDOW) {
            return false;
        }
        double progress = (estimates.getDouble(last - WINDOW) - estimates.getDouble(last)) / WINDOW;
        return !(progress
                > (node.depth() == 0 ? ROOT_PROGRESS : NODE_PROGRESS) * Math.max(context.gap(estimates.getDouble(last)), node.depth() == 0 ? 0 : FLOOR * firstGap));
    }
}
