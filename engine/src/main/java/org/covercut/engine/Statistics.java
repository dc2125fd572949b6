package org.covercut.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Where a solve's effort went.
 *
 * @param seconds of wall-clock time
 * @param nodes of the search tree, the root included
 * @param lpIterations simplex pivots and first-order steps
 * @param rootBound the bound when the root node ended, if it did
 * @param techniques a row for each part of the solver that ran
 */
public record Statistics(
        double seconds, long nodes, long lpIterations, Optional<BigDecimal> rootBound, List<Effort> techniques) {

    public Statistics {
        techniques = List.copyOf(techniques);
    }

    /**
     * The effort of one part of the solver.
     *
     * @param seconds summed over threads
     * @param found how many of its products it yielded
     * @param unit what those products are, such as "rows" or "plans"
     */
    public record Effort(String name, long calls, double seconds, long found, String unit) {}
}
