package org.covercut.engine.internal;

import java.util.List;
import org.covercut.engine.Technique;

/** One thread of the tree search: it takes the best node, dives from there, and takes the next. */
final class Worker {
    private final SearchContext context;
    private final PlanFinder plans;
    private final CutLoop cutLoop;
    private final Brancher brancher;

    Worker(SearchContext context, Pseudocosts pseudocosts, long seed) {
        this.context = context;
        plans = new PlanFinder(context, seed);
        cutLoop = new CutLoop(context, new Separation(context), plans);
        brancher = new Brancher(context, pseudocosts);
    }

    void findFirstPlan() {
        plans.findFirst();
    }

    /** The node's children, the one to dive into first; none if it is closed. A stopped node is its own child. */
    List<Node> process(Node node) {
        OpenNode open = new OpenNode(node, context);
        if (open.isFirstOrder() && context.options().uses(Technique.RESTARTS) && open.hasShrunk()) {
            open.restart();
        }
        if (!cutLoop.run(open)) {
            return List.of();
        }
        return context.isStopped() ? List.of(node) : brancher.branch(open);
    }
}
