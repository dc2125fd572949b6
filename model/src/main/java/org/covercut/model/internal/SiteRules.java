package org.covercut.model.internal;

/**
 * Which sets of sites may open together. The arrays are shared, never copied, and must not be changed.
 *
 * @param minOpen the fewest open sites
 * @param maxOpen the most open sites
 * @param costs by site, none negative; all zero where there is no budget. Their sum is below 2^62
 * @param budget the most that the open sites may cost, or {@link #NO_BUDGET}
 * @param conflicts by site, the ascending sites that may not open with it
 */
@SuppressWarnings("ArrayRecordComponent") // Hot loops read the arrays directly.
public record SiteRules(int minOpen, int maxOpen, long[] costs, long budget, int[][] conflicts) {
    public static final long NO_BUDGET = Long.MAX_VALUE;

    public boolean hasBudget() {
        return budget != NO_BUDGET;
    }

    public boolean hasConflicts() {
        for (int[] others : conflicts) {
            if (others.length > 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether these distinct sites may be the open ones. */
    public boolean allow(int[] sites) {
        boolean[] open = new boolean[costs.length];
        long cost = 0;
        for (int site : sites) {
            open[site] = true;
            cost += costs[site];
            for (int other : conflicts[site]) {
                if (open[other]) {
                    return false;
                }
            }
        }
        return sites.length >= minOpen && sites.length <= maxOpen && cost <= budget;
    }
}
