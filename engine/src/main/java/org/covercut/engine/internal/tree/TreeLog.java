package org.covercut.engine.internal.tree;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.covercut.engine.Options;
import org.covercut.engine.TreeNode;
import org.covercut.engine.internal.node.Node;
import org.covercut.engine.internal.node.Origin;
import org.covercut.engine.internal.plugins.Plugins;
import org.covercut.engine.internal.run.Limits;
import org.covercut.engine.internal.run.ProblemTerms;
import org.covercut.engine.plugin.BranchingRule;

/** Tells the listener what became of each node, one call at a time, and the branching rule too. Thread-safe. */
public final class TreeLog {
    private final Optional<Consumer<TreeNode>> listener;
    private final Optional<BranchingRule> rule;
    private final ProblemTerms terms;
    private final Limits limits;

    public TreeLog(Options options, ProblemTerms terms, Limits limits) {
        listener = options.treeListener();
        rule = options.branching();
        this.terms = terms;
        this.limits = limits;
    }

    boolean isWatched() {
        return listener.isPresent() || rule.isPresent();
    }

    void report(Node node, TreeNode.Fate fate) {
        if (!isWatched()) {
            return;
        }
        Origin origin = node.origin();
        Origin.Branch branch = origin.branch();
        boolean hasBound = fate == TreeNode.Fate.BRANCHED || fate == TreeNode.Fate.OPEN;
        OptionalDouble bound = hasBound && Double.isFinite(node.bound())
                ? OptionalDouble.of(terms.scale().unscaleBound(node.bound()))
                : OptionalDouble.empty();
        if (rule.isPresent() && branch != null) {
            BranchingRule.Child child = new BranchingRule.Child(
                    origin.number(),
                    origin.parent(),
                    branch.toDecision(terms),
                    terms.scale().unscaleBound(branch.parentBound()),
                    bound);
            Plugins.call(BranchingRule.class, rule.get(), () -> {
                rule.get().childBounded(child);
                return child;
            });
        }
        synchronized (this) {
            listener.ifPresent(watcher -> watcher.accept(new TreeNode(
                    origin.number(),
                    origin.parent(),
                    node.depth(),
                    branch == null ? "" : branch.words(),
                    bound,
                    fate,
                    limits.seconds())));
        }
    }
}
