package org.covercut.engine.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/** How a node's estimate and bound fell from round to round, and so whether another round is worth its while. */
final class RoundHistory {
    /** The estimate's progress is judged over this many rounds. */
    private static final int WINDOW = 2;
    /** A round must close this share of the gap. */
    private static final double NODE_PROGRESS = 0.07;

    private static final double ROOT_PROGRESS = 0.01;
    /** A gap counts as at least this share of the node's first, since one branching would close that much. */
    private static final double LEAST_GAP_SHARE = 0.3;
    /** A lagging bound must halve its gap in this many rounds. */
    private static final int PATIENCE = 3;

    private final boolean root;
    private final double leastGap;
    private final DoubleArrayList estimates = new DoubleArrayList();
    private final DoubleArrayList bounds = new DoubleArrayList();
    private int laggingRounds;

    RoundHistory(boolean root, double firstGap) {
        this.root = root;
        leastGap = root ? 0 : LEAST_GAP_SHARE * firstGap;
    }

    /** {@code boundLags} says that the estimate would prune the node, and the bound does not. */
    void add(double estimate, double bound, boolean boundLags) {
        estimates.add(estimate);
        bounds.add(bound);
        laggingRounds += boundLags ? 1 : 0;
    }

    void clear() {
        estimates.clear();
        bounds.clear();
        laggingRounds = 0;
    }

    boolean hasTailedOff(double estimatedGap) {
        if (estimates.size() <= WINDOW || (root && isGatheringPace())) {
            return false;
        }
        double progressShare = root ? ROOT_PROGRESS : NODE_PROGRESS;
        return !(fall(estimates, WINDOW) > WINDOW * progressShare * Math.max(estimatedGap, leastGap));
    }

    boolean hasStalled(double provenGap) {
        return laggingRounds > PATIENCE && !(fall(bounds, PATIENCE) > provenGap);
    }

    /**
     * Where nearly all weights are negative, the first rows only chase y from site to site, and buy next to nothing.
     */
    private boolean isGatheringPace() {
        double last = fall(estimates, 1);
        return last > 2 * Math.max(0, fall(estimates, 2) - last);
    }

    private static double fall(DoubleArrayList values, int rounds) {
        return values.getDouble(values.size() - 1 - rounds) - values.getDouble(values.size() - 1);
    }
}
