package org.covercut.separation;

/**
 * The petals that share a site of the support with one head. The head's sites are numbered afresh, so that each
 * overlap is a single word, whose y is a few table lookups. Of a head with over 64 sites the least open are left out.
 */
final class Overlaps {
    private static final int TABLE_BITS = 8;
    private static final int TABLE_SIZE = 1 << TABLE_BITS;

    private final Support support;
    private final CustomerIndex petals;
    private final long[] maskOfPetal;
    private final int[] members;
    private final long[] masks;
    private final double[] costs;
    private final double[] tables = new double[Long.SIZE / TABLE_BITS * TABLE_SIZE];
    private int siteCount;
    private int size;

    Overlaps(Support support) {
        this.support = support;
        petals = support.petals();
        maskOfPetal = new long[petals.size()];
        members = new int[petals.size() + 1];
        masks = new long[petals.size()];
        costs = new double[petals.size()];
    }

    /** Turns to another head, and returns the work that took. */
    long load(int head) {
        long work = 0;
        siteCount = 0;
        size = 0;
        for (int word = 0; word < support.words(); word++) {
            for (long bits = support.mask(head, word); bits != 0 && siteCount < Long.SIZE; bits &= bits - 1) {
                int rank = (word << 6) + Long.numberOfTrailingZeros(bits);
                tabulate(support.value(rank));
                mark(petals.membersAt(rank), 1L << siteCount);
                work += petals.membersAt(rank).length + TABLE_SIZE / TABLE_BITS;
                siteCount++;
            }
        }
        for (int k = 0; k < size; k++) {
            masks[k] = maskOfPetal[members[k]];
            costs[k] = petals.covered(members[k]);
            maskOfPetal[members[k]] = 0;
        }
        return work + size;
    }

    /** How many petals overlap the head. They are numbered from 0. */
    int size() {
        return size;
    }

    int customer(int overlap) {
        return petals.customer(members[overlap]);
    }

    /** The head's sites that the petal shares. */
    long mask(int overlap) {
        return masks[overlap];
    }

    /** The petal's x. */
    double cost(int overlap) {
        return costs[overlap];
    }

    /** All of the head's sites. */
    long whole() {
        return siteCount == Long.SIZE ? -1L : (1L << siteCount) - 1;
    }

    /** The y of some of the head's sites. */
    double weigh(long mask) {
        double sum = tables[(int) mask & (TABLE_SIZE - 1)]
                + tables[TABLE_SIZE + ((int) (mask >>> TABLE_BITS) & (TABLE_SIZE - 1))];
        for (int shift = 2 * TABLE_BITS; shift < siteCount; shift += TABLE_BITS) {
            sum += tables[shift * (TABLE_SIZE / TABLE_BITS) + ((int) (mask >>> shift) & (TABLE_SIZE - 1))];
        }
        return sum;
    }

    private void tabulate(double value) {
        int table = siteCount / TABLE_BITS * TABLE_SIZE;
        int filled = 1 << (siteCount % TABLE_BITS);
        for (int subset = 0; subset < filled; subset++) {
            tables[table + filled + subset] = tables[table + subset] + value;
        }
    }

    private void mark(int[] covered, long bit) {
        int count = size;
        for (int member : covered) {
            long mask = maskOfPetal[member];
            // Appends the member on its first visit without a branch, which would be mispredicted.
            members[count] = member;
            count += (int) (((mask - 1) & ~mask) >>> 63);
            maskOfPetal[member] = mask | bit;
        }
        size = count;
    }
}
