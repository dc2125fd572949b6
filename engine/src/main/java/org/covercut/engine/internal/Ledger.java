package org.covercut.engine.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.covercut.engine.Statistics;

/** Adds up the effort of each {@link Activity}. It never steers the search. Thread-safe. */
final class Ledger {
    private final long[] calls = new long[Activity.values().length];
    private final long[] nanos = new long[calls.length];
    private final long[] found = new long[calls.length];
    private long lpIterations;

    /** Records one call that began at this {@link System#nanoTime} and has just ended. */
    @SuppressWarnings("EnumOrdinal")
    synchronized void record(Activity activity, long began, long yielded) {
        calls[activity.ordinal()]++;
        nanos[activity.ordinal()] += System.nanoTime() - began;
        found[activity.ordinal()] += yielded;
    }

    synchronized void addLpIterations(long count) {
        lpIterations += count;
    }

    synchronized Statistics statistics(double seconds, long nodes, Optional<BigDecimal> rootBound) {
        List<Statistics.Effort> efforts = new ArrayList<>();
        Activity[] activities = Activity.values();
        for (int k = 0; k < activities.length; k++) {
            if (calls[k] > 0) {
                efforts.add(new Statistics.Effort(
                        activities[k].label(), calls[k], nanos[k] / 1e9, found[k], activities[k].unit()));
            }
        }
        return new Statistics(seconds, nodes, lpIterations, rootBound, efforts);
    }
}
