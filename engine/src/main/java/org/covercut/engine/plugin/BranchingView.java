package org.covercut.engine.plugin;

import java.util.Map;
import java.util.OptionalInt;

/** A node that is about to be split, with what the search knows and can find out about each way to split it. */
public interface BranchingView extends NodeView {
    /**
     * The ascending free variables with fractional values; at a whole point, the free site that is most open. It is
     * never empty. Customers are among them only with the technique {@code P4}.
     */
    int[] candidates();

    /** The same among the sites alone. */
    int[] siteCandidates();

    /** How far the LP's value must fall for a child to be pruned; above 0. */
    double gap();

    /** What earlier trials and branchings foretell for the variable. */
    Falls pseudocost(int variable);

    /** How often the variable's pseudocost has been updated. */
    int observations(int variable);

    /**
     * Strong branching: fixes the free variable each way, propagates, and runs the LP for a few iterations. It updates
     * the pseudocost, and a child that it proves empty is not made.
     */
    Falls trial(int variable);

    /**
     * A trial with a limit on its work, which proves what it can. It is dearer than the other, and leaves the
     * pseudocosts and the children alone.
     *
     * @param choice a free variable, or a {@link #group}
     * @param iterations the most pivots or sweeps for each side. With 0, it only propagates. The Benders master takes
     *     any other number for its usual one
     */
    default Trial trial(int choice, int iterations) {
        throw new UnsupportedOperationException();
    }

    /**
     * The choice between opening at most so many of these sites, and more. A rule may return it, or put it to a {@link
     * #trial(int, int) trial}. It is empty if the fixings or a branching above leave only one side, and under the
     * Benders master.
     */
    default OptionalInt group(int[] sites, int atMost) {
        return OptionalInt.empty();
    }

    /** Whether trials cost little beside the node, as they do under the first-order method. */
    boolean trialsAreCheap();

    /**
     * How far the LP's value falls.
     *
     * @param down with the variable at 0
     * @param up with the variable at 1
     */
    record Falls(double down, double up) {}

    /**
     * What a trial found.
     *
     * @param down with the variable at 0, or at most so many sites of the group
     * @param up with the variable at 1, or more of them
     */
    record Trial(Side down, Side up) {}

    /**
     * One side of a trial.
     *
     * @param fall a guess at how far the LP's value falls; the {@link #gap} if the side is empty
     * @param isEmpty whether it is proven to hold no better plan
     * @param fixings by variable, the value that propagation gives it on this side, for those that are free in the node
     */
    record Side(double fall, boolean isEmpty, Map<Integer, Integer> fixings) {
        /** Copies the fixings. */
        public Side {
            fixings = Map.copyOf(fixings);
        }
    }
}
