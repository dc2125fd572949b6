package org.covercut.engine;

import java.util.Locale;

/** How a solve ended. */
public enum Status {
    /** No plan is better than the one returned. */
    OPTIMAL,
    /** The plan is within the requested gap of the bound. */
    GAP_LIMIT,
    TIME_LIMIT,
    NODE_LIMIT,
    /** The calling thread was interrupted. */
    INTERRUPTED,
    /** No plan meets the site constraints. */
    INFEASIBLE;

    /** The name in JSON, such as {@code time_limit}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
