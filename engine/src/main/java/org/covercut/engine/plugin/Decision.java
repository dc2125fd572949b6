package org.covercut.engine.plugin;

import java.util.List;

/**
 * One side of a branching: from {@code least} to {@code most} of some sites are open, or of one customer are covered.
 *
 * @param isCustomer whether the id is a customer's
 * @param ids in the problem
 */
public record Decision(boolean isCustomer, List<String> ids, int least, int most) {
    /** Copies the ids. */
    public Decision {
        ids = List.copyOf(ids);
    }
}
