package org.covercut.lp;

/** Counts the matrix and vector entries touched: a measure of time that is the same on every run. */
final class WorkClock {
    private long ticks;

    void add(long entries) {
        ticks += entries;
    }

    long now() {
        return ticks;
    }
}
