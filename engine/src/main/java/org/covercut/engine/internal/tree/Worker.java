package org.covercut.engine.internal.tree;

import java.util.List;
import java.util.function.Function;
import org.covercut.engine.internal.branching.Brancher;
import org.covercut.engine.internal.node.ActiveNode;
import org.covercut.engine.internal.node.Node;
import org.covercut.engine.internal.node.NodeState;
import org.covercut.engine.internal.primal.PrimalHeuristics;
import org.covercut.engine.internal.run.Limits;

/** What one thread does with a node: bound it, and branch if it stays open. */
public final class Worker {
    private final Function<Node, ActiveNode> activation;
    private final PrimalHeuristics heuristics;
    private final Function<ActiveNode, NodeState> bounding;
    private final Brancher brancher;
    private final Limits limits;

    /** {@code bounding} leaves an open node with its LP just solved, unless the limits are reached. */
    public Worker(
            Function<Node, ActiveNode> activation,
            PrimalHeuristics heuristics,
            Function<ActiveNode, NodeState> bounding,
            Brancher brancher,
            Limits limits) {
        this.activation = activation;
        this.heuristics = heuristics;
        this.bounding = bounding;
        this.brancher = brancher;
        this.limits = limits;
    }

    PrimalHeuristics heuristics() {
        return heuristics;
    }

    /** The node's children, the one to dive into first; none if it is closed. A stopped node is its own child. */
    List<Node> process(Node node) {
        ActiveNode active = activation.apply(node);
        NodeState state = bounding.apply(active);
        active.finishProof(state);
        brancher.updatePseudocosts(active);
        if (state == NodeState.CLOSED) {
            return List.of();
        }
        return limits.getAsBoolean() ? List.of(node) : brancher.split(active);
    }
}
