package org.covercut.lp;

/** Why a solve ended. Whatever the reason, {@link LpSolver#bound} is true. */
public enum LpStatus {
    /** The point is feasible and its objective meets the bound, both within the solver's tolerances. */
    OPTIMAL,
    /** The safe bound is below the cutoff. */
    CUTOFF,
    /** No point is feasible, by a ray that was checked with its rounding error. */
    INFEASIBLE,
    /** The iteration limit struck, or the caller asked to stop. */
    STOPPED,
    /** Numerical trouble kept the solver from any of the answers above. */
    FAILED
}
