package org.covercut.separation;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.covercut.model.internal.SortedSets;

/**
 * Finds the second head of a four-customer row: the customer or site m with the greatest x_m − y(I_m \ K), where K is
 * the intersection of two petals. Only customers whose most open site lies in K are tried.
 */
final class InnerHeads {
    private final Support support;
    private final Harvest harvest;
    /** By rank, the heads whose most open site it is, the largest x first. */
    private final int[][] headsByTopSite;

    private final long[] intersection;
    private double gain;
    private int column;

    InnerHeads(Support support, Harvest harvest) {
        this.support = support;
        this.harvest = harvest;
        intersection = new long[support.words()];
        CustomerIndex heads = support.heads();
        int[][] topSites = new int[heads.size()][];
        for (int member = 0; member < topSites.length; member++) {
            int rank = support.topRank(heads.customer(member));
            topSites[member] = rank < 0 ? IntArrays.EMPTY_ARRAY : new int[] {rank};
        }
        headsByTopSite = SortedSets.transpose(topSites, support.size());
        LargestFirst order = new LargestFirst(support.point());
        for (int[] columns : headsByTopSite) {
            for (int k = 0; k < columns.length; k++) {
                columns[k] = support.model().column(heads.customer(columns[k]));
            }
            IntArrays.mergeSort(columns, order);
        }
    }

    /** Whether some m gains more than is needed. If so, {@link #column} and {@link #gain} describe the best. */
    boolean find(long[] union, int petal, double needed) {
        gain = Math.max(0, needed);
        column = -1;
        for (int word = 0; word < intersection.length; word++) {
            intersection[word] = union[word] & support.mask(petal, word);
        }
        for (int word = 0; word < intersection.length; word++) {
            for (long bits = intersection[word]; bits != 0; bits &= bits - 1) {
                tryHeadsAt((word << 6) + Long.numberOfTrailingZeros(bits));
            }
        }
        return column >= 0;
    }

    int column() {
        return column;
    }

    double gain() {
        return gain;
    }

    private void tryHeadsAt(int rank) {
        if (support.value(rank) > gain) {
            gain = support.value(rank);
            column = support.site(rank);
        }
        double[] point = support.point();
        for (int head : headsByTopSite[rank]) {
            if (point[head] <= gain) {
                return;
            }
            harvest.spend(8);
            int customer = head - support.model().siteCount();
            double net = point[head];
            for (int word = rank >>> 6; word < intersection.length && net > gain; word++) {
                for (long bits = support.mask(customer, word) & ~intersection[word];
                        bits != 0 && net > gain;
                        bits &= bits - 1) {
                    net -= support.value((word << 6) + Long.numberOfTrailingZeros(bits));
                }
            }
            if (net > gain) {
                gain = net;
                column = head;
            }
        }
    }
}
