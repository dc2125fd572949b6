package org.covercut.engine.plugin;

import java.util.OptionalDouble;

/** Chooses how a node is split in two. Any choice that the view allows keeps the search exact. */
@FunctionalInterface
public interface BranchingRule extends Plugin {
    /**
     * A free variable, most often one of the node's {@linkplain BranchingView#candidates candidates}, or a {@linkplain
     * BranchingView#group group} of sites.
     */
    int choose(BranchingView node);

    /** Whether every LP is to be solved by the simplex, which is slower than the first-order method. */
    default boolean needsExactValues() {
        return false;
    }

    /**
     * Called once for each child, when its bound is final: it has been searched or pruned, or the search has stopped.
     */
    default void childBounded(Child child) {}

    /**
     * What a branching came to.
     *
     * @param number the child's
     * @param parent the number of the node that was split
     * @param decision that made the child
     * @param parentBound the parent's bound when it was split
     * @param bound the child's own; empty if it holds no better plan
     */
    record Child(long number, long parent, Decision decision, double parentBound, OptionalDouble bound) {}
}
