package org.covercut.lp;

/** Counts the matrix and vector entries touched: a measure of time that is the same on every run. */
final class WorkClock {
    /** The entries that a vectorised loop handles in the time of one sparse entry. */
    private static final int VECTOR_SPEEDUP = 4;

    private long ticks;

    void add(long entries) {
        ticks += entries;
    }

    void addVectorised(int entries) {
        ticks += entries / VECTOR_SPEEDUP;
    }

    long now() {
        return ticks;
    }
}
