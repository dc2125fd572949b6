package org.covercut.separation;

import it.unimi.dsi.fastutil.ints.IntComparator;

/** Orders indices by descending key. */
final class LargestFirst implements IntComparator {
    private final double[] keys;

    LargestFirst(double[] keys) {
        this.keys = keys;
    }

    @Override
    public int compare(int a, int b) {
        return Double.compare(keys[b], keys[a]);
    }
}
