package org.covercut.engine.internal;

import org.covercut.separation.Separator;

/**
 * One family of rows as one thread uses it, with its record of what it buys. The bound that a new row buys is about its
 * violation times the multiplier that it then gets. A family that buys little for its work rests for some rounds.
 */
final class Family {
    /** The weight of the past in the running totals. */
    private static final double MEMORY = 0.7;
    /** A family rests while it buys less than this share of what the whole round does for the same work. */
    private static final double FAIR_SHARE = 0.4;

    private static final int LONGEST_REST = 30;

    private final Activity activity;
    private final Separator separator;
    private final int rowLimit;
    private double bought;
    private double work;
    private int rest;

    Family(Activity activity, Separator separator) {
        this(activity, separator, Integer.MAX_VALUE);
    }

    /** {@code rowLimit} is the most rows that it adds in a round. */
    Family(Activity activity, Separator separator, int rowLimit) {
        this.activity = activity;
        this.separator = separator;
        this.rowLimit = rowLimit;
    }

    Activity activity() {
        return activity;
    }

    Separator separator() {
        return separator;
    }

    int rowLimit() {
        return rowLimit;
    }

    /** Whether it takes part in this round. */
    boolean isDue() {
        rest = Math.max(-1, rest - 1);
        return rest < 0;
    }

    /** Records its share of what a round bought, and its share of that round's work. */
    void credit(double boughtShare, double workShare) {
        bought = MEMORY * bought + boughtShare;
        work = MEMORY * work + workShare;
        rest = (int) Math.min(LONGEST_REST, FAIR_SHARE * work / (bought + Double.MIN_NORMAL));
    }
}
