package org.covercut.engine;

import org.covercut.engine.internal.RootRelaxation;
import org.covercut.engine.internal.TreeSearch;
import org.covercut.model.Problem;

/** Solves covering location problems exactly. It keeps no state, so any number of solves may run at once. */
public final class Solver {
    private Solver() {}

    /**
     * Finds the best plan and proves it, or stops at a limit with the best plan so far and a true bound. Interrupting
     * the calling thread stops it in the same way, and leaves the thread's flag set.
     *
     * @throws IllegalArgumentException if the starting plan is not feasible, or the costs have too many digits
     */
    public static Result solve(Problem problem, Options options) {
        return TreeSearch.solve(problem, options);
    }

    /**
     * The bound of the linear relaxation with every violated row of the chosen techniques, without fixing or branching.
     *
     * @throws IllegalArgumentException if the costs have too many digits
     */
    public static RelaxationResult relax(Problem problem, Options options) {
        return RootRelaxation.solve(problem, options);
    }
}
