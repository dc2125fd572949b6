package org.covercut.separation;

import java.util.Arrays;
import org.covercut.model.internal.SortedSets;

/** Some customers, numbered afresh as members, and for each site of the support the members that it covers. */
final class CustomerIndex {
    private final int[] customers;
    private final double[] covered;
    private final int[][] membersAt;

    CustomerIndex(Support support, int[] customers) {
        this.customers = customers;
        covered = new double[customers.length];
        int[][] ranks = new int[customers.length][];
        int[] scratch = new int[support.size()];
        for (int member = 0; member < customers.length; member++) {
            covered[member] = support.covered(customers[member]);
            int size = 0;
            for (int word = 0; word < support.words(); word++) {
                for (long bits = support.mask(customers[member], word); bits != 0; bits &= bits - 1) {
                    scratch[size++] = (word << 6) + Long.numberOfTrailingZeros(bits);
                }
            }
            ranks[member] = Arrays.copyOf(scratch, size);
        }
        membersAt = SortedSets.transpose(ranks, support.size());
    }

    int size() {
        return customers.length;
    }

    int customer(int member) {
        return customers[member];
    }

    /** The member's x. */
    double covered(int member) {
        return covered[member];
    }

    int[] membersAt(int rank) {
        return membersAt[rank];
    }
}
