package org.covercut.engine.internal.cuts;

import org.covercut.engine.Options;
import org.covercut.engine.Technique;
import org.covercut.engine.internal.node.ActiveNode;
import org.covercut.engine.internal.node.NodeState;
import org.covercut.engine.internal.node.PointListener;
import org.covercut.engine.internal.node.Relaxation;
import org.covercut.engine.internal.node.Restarts;
import org.covercut.engine.internal.run.Limits;
import org.covercut.engine.internal.run.Parameter;
import org.covercut.engine.internal.run.Tuning;

/**
 * Tightens a node's bound in rounds of solving, fixing and separating, until they no longer pay: the cutting-plane loop
 * of branch and cut (Padberg and Rinaldi 1991). It assumes nothing of the LP solver but a true bound.
 */
public final class CutLoop {
    /** The share of its size to which a first-order estimate can be trusted. */
    private static final double ESTIMATE_ACCURACY = 1e-6;

    /** Rows that age out can come back for ever, so the root waits for the model's rows for only so many rounds. */
    private static final int MOST_MODEL_ROUNDS = 60;

    private final Options options;
    private final Tuning tuning;
    private final Limits limits;
    private final Separation separation;
    private final Restarts restarts;
    private final PointListener heuristics;
    private long reportedSeparationWork;

    public CutLoop(
            Options options,
            Tuning tuning,
            Limits limits,
            Separation separation,
            Restarts restarts,
            PointListener heuristics) {
        this.options = options;
        this.tuning = tuning;
        this.limits = limits;
        this.separation = separation;
        this.restarts = restarts;
        this.heuristics = heuristics;
    }

    /** If the node stays open and the solve goes on, its relaxation has just been solved. */
    public NodeState run(ActiveNode node) {
        separation.abandonRound();
        if (node.isFirstOrder()) {
            restarts.restartIfShrunk(node);
        }
        return options.uses(Technique.FIRST_ORDER) ? runToTailOff(node) : runToVertex(node);
    }

    /** The work of all its separation so far. */
    public long separationWork() {
        return separation.work();
    }

    /** The rows of the model come in the same rounds as the others, and the rounds end when the estimate tails off. */
    private NodeState runToTailOff(ActiveNode node) {
        RoundHistory history = new RoundHistory(node.isRoot(), node.gap(), tuning);
        while (!limits.getAsBoolean()) {
            if (solve(node) == NodeState.CLOSED) {
                return NodeState.CLOSED;
            }
            double estimatedGap = node.estimatedGap();
            boolean boundLags = node.isFirstOrder() && estimatedGap < noiseOf(node);
            history.add(node.relaxation().estimate(), node.bound(), boundLags);
            if (limits.getAsBoolean() || (!boundLags && hasTailedOff(node, history))) {
                break;
            } else if (boundLags && history.hasStalled(node.gap())) {
                node.setLineage(node.lineage().stalled());
                if (node.lineage().stalls() <= tuning.getInt(Parameter.MAX_STALLS)) {
                    break;
                }
                node.switchToSimplex();
                history.clear();
                continue;
            }
            node.relaxation().scaleSteps(boundLags ? tuning.get(Parameter.LAGGING_STEP_SCALE) : 1);
            if (-estimatedGap < tuning.get(Parameter.SURELY_PRUNED) * node.gap() || !boundLags) {
                node.relaxation().ageRows();
                if (separation.separate(node) == 0 && !node.isFirstOrder()) {
                    break;
                }
            }
            takeOnFixings(node);
        }
        return NodeState.OPEN;
    }

    /**
     * The root goes on while the model's own rows are still missing. Under sifting, nothing is judged while the LP is
     * far from converged, and branching would only follow noise. And one branching moves one of many open sites, so
     * with more of them a round need close less of the gap to be the better buy.
     */
    private boolean hasTailedOff(ActiveNode node, RoundHistory history) {
        // Where nearly all weights are negative, the model's first rows only chase y from site to site, and buy next to
        // nothing.
        if (node.isRoot()
                && history.rounds() < MOST_MODEL_ROUNDS
                && separation.modelRows()
                        > tuning.get(Parameter.MISSING_ROW_SHARE) * node.model().customerCount()) {
            return false;
        }
        double gap = node.estimatedGap();
        double share = tuning.get(
                node.isRoot()
                        ? Parameter.FIRST_ORDER_ROOT_PROGRESS
                        : node.isSifting() ? Parameter.SIFTING_NODE_PROGRESS : Parameter.FIRST_ORDER_NODE_PROGRESS);
        if (!node.isSifting()) {
            return history.hasTailedOff(gap, share);
        }
        double lag = Math.abs(node.bound() - node.relaxation().estimate());
        boolean isConverging = lag > tuning.get(node.isRoot() ? Parameter.ROOT_LAG : Parameter.NODE_LAG) * gap
                && history.isCatchingUp(lag);
        return !isConverging
                && history.hasTailedOff(
                        gap,
                        share
                                * Math.min(
                                        1,
                                        tuning.get(Parameter.PROGRESS_SITES)
                                                / node.model().rules().maxOpen()));
    }

    /**
     * Where the unit is tiny beside the values, an LP that ties with the best plan has its estimate over the cutoff as
     * often as under. It must count as a stall either way, or the simplex would never come to prove it.
     */
    private static double noiseOf(ActiveNode node) {
        return Math.max(0, ESTIMATE_ACCURACY * Math.abs(node.bound()) - 1);
    }

    /**
     * As a MIP solver does: the LP of the model itself is solved to the end, although its rows come only when violated.
     * The other families take part until a round of them closes too little of the gap.
     */
    private NodeState runToVertex(ActiveNode node) {
        double agedAt = Double.POSITIVE_INFINITY;
        double lastCutAt = Double.POSITIVE_INFINITY;
        double rootProgress = tuning.get(Parameter.SIMPLEX_ROOT_PROGRESS);
        double leastProgress = node.isRoot() ? rootProgress : tuning.get(Parameter.SIMPLEX_NODE_PROGRESS);
        boolean cutting = true;
        while (!limits.getAsBoolean()) {
            if (solve(node) == NodeState.CLOSED) {
                return NodeState.CLOSED;
            }
            double gap = node.gap();
            // Rows go only when the bound has fallen, or the same ones could come and go for ever.
            if (node.bound() < agedAt - rootProgress * gap) {
                node.relaxation().ageRows();
                agedAt = node.bound();
            }
            int added = separation.completeModel(node);
            if (cutting && (added == 0 || node.isRoot())) {
                cutting = added > 0 || lastCutAt - node.bound() > leastProgress * gap;
                lastCutAt = added == 0 ? node.bound() : lastCutAt;
                added += cutting ? separation.strengthen(node) : 0;
            }
            if (added == 0) {
                break;
            }
            takeOnFixings(node);
        }
        return NodeState.OPEN;
    }

    /** Solves the relaxation, and draws plans and fixings from it. */
    private NodeState solve(ActiveNode node) {
        if (node.settle() == NodeState.CLOSED) {
            return NodeState.CLOSED;
        }
        Relaxation relaxation = node.relaxation();
        long before = relaxation.work();
        relaxation.solve();
        node.tightenToLp();
        separation.credit(relaxation, relaxation.work() - before);
        if (node.isPromising()) {
            long work = relaxation.work() - before + separation.work() - reportedSeparationWork;
            heuristics.afterLp(node, PointListener.LpPoint.of(relaxation, work));
            reportedSeparationWork = separation.work();
        }
        if (node.isPromising()) {
            node.fixByReducedCost(options);
        }
        return node.settle();
    }

    private void takeOnFixings(ActiveNode node) {
        node.relaxation().columns().apply(node.fixings());
        if (!limits.getAsBoolean() && restarts.restartIfShrunk(node)) {
            separation.abandonRound();
        }
    }
}
