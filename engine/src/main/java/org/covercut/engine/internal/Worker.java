package org.covercut.engine.internal;

import java.util.List;
import org.covercut.engine.Method;
import org.covercut.engine.Technique;
import org.covercut.model.internal.Model;
import org.covercut.presolve.LagrangianBound;
import org.covercut.presolve.Netting;

/** What one thread does with a node: cut, and then enumerate or branch. */
final class Worker {
    private final SearchContext context;
    private final PlanFinder plans;
    private final Separation separation;
    private final CutLoop cutLoop;
    private final Finisher finisher;

    Worker(SearchContext context, long seed) {
        this.context = context;
        plans = new PlanFinder(context, seed);
        separation = new Separation(context);
        cutLoop = new CutLoop(context, separation, plans);
        finisher = new Finisher(context);
    }

    PlanFinder plans() {
        return plans;
    }

    /** The node's children, the one to dive into first; none if it is closed. A stopped node is its own child. */
    List<Node> process(Node node) {
        OpenNode open = new OpenNode(node, context);
        boolean isOpen = context.options().method() == Method.BENDERS
                ? new BendersLoop(context).run(open, plans)
                : cutOrEnumerate(open);
        if (!isOpen) {
            return List.of();
        }
        return context.isStopped() ? List.of(node) : Branching.split(open, context);
    }

    /** Says whether the node is still open. */
    private boolean cutOrEnumerate(OpenNode node) {
        if (node.depth() == 0 && node.model().isLarge() && context.options().uses(Technique.LAGRANGIAN)) {
            boundWithoutLp(node, context);
        }
        if (node.depth() == 0 && finisher.finishesBeforeCuts(node)) {
            return false;
        }
        if (node.isFirstOrder() && context.options().uses(Technique.RESTARTS) && node.hasShrunk()) {
            node.restart();
        }
        long separatedBefore = separation.work();
        if (!cutLoop.run(node)) {
            return false;
        }
        double cutWork = (double) (node.lpWork() + separation.work() - separatedBefore);
        return context.isStopped() || !finisher.finishesAfterCuts(node, cutWork);
    }

    static void boundWithoutLp(OpenNode node, SearchContext context) {
        long began = System.nanoTime();
        Model relaxed = Netting.of(node.model(), context.stop());
        int steps = 0;
        if (relaxed != null) {
            LagrangianBound bound = new LagrangianBound(relaxed);
            for (; !bound.hasConverged() && node.isPromising() && !context.isStopped(); steps++) {
                bound.step(context.incumbent().value());
                node.tighten(bound.bound());
            }
        }
        context.ledger().record(Activity.LAGRANGIAN, began, steps);
    }
}
