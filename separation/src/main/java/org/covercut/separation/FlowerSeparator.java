package org.covercut.separation;

import org.covercut.model.internal.RowBuilder;

/**
 * Flower rows: a covered head j is covered by a site of some petal r ∈ T, or by a site that no petal has.
 *
 * <pre>  x_j ≤ Σ_{r∈T} x_r + y(I_j \ ∪_{r∈T} I_r)</pre>
 *
 * <p>For each head, petals are added greedily by y(what is left of I_j ∩ I_r) − x_r. With one petal these are the
 * two-customer inequalities of Lv et al., and the greedy step finds the most violated one.
 */
public final class FlowerSeparator implements Separator {
    private static final int MAX_PETALS = 6;
    /** Of petals that gain the same, the one that shares most sites gives the strongest row. */
    private static final double GAIN_PER_SHARED_SITE = 1e-6;

    private final int maxPetals;

    private FlowerSeparator(int maxPetals) {
        this.maxPetals = maxPetals;
    }

    public static FlowerSeparator twoCustomer() {
        return new FlowerSeparator(1);
    }

    public static FlowerSeparator flowers() {
        return new FlowerSeparator(MAX_PETALS);
    }

    @Override
    public void separate(Support support, Harvest harvest) {
        Search search = new Search(support, harvest);
        CustomerIndex heads = support.heads();
        for (int member = harvest.first(); member < heads.size() && harvest.goesOn(); member += harvest.stride()) {
            search.bound(heads.customer(member));
        }
    }

    /** The scratch space of one call. */
    private final class Search {
        private final Support support;
        private final Harvest harvest;
        private final Overlaps overlaps;
        private final SiteMarks marks;
        private final int[] candidates;
        private final double[] gains;
        private final int[] chosen = new int[maxPetals];
        private int candidateCount;

        Search(Support support, Harvest harvest) {
            this.support = support;
            this.harvest = harvest;
            overlaps = new Overlaps(support);
            marks = new SiteMarks(support.model());
            candidates = new int[support.petals().size()];
            gains = new double[candidates.length];
        }

        void bound(int head) {
            harvest.spend(overlaps.load(head));
            candidateCount = overlaps.size();
            for (int k = 0; k < candidateCount; k++) {
                candidates[k] = k;
            }
            double violation = support.covered(head) - support.reach(head);
            long rest = overlaps.whole();
            int petalCount = 0;
            while (petalCount < maxPetals && rest != 0) {
                double gain = keepGainful(rest);
                if (candidateCount == 0) {
                    break;
                }
                int petal = breakTie(head, gain);
                chosen[petalCount++] = overlaps.customer(petal);
                rest &= ~overlaps.mask(petal);
                violation += gain;
            }
            if (petalCount > 0 && violation > harvest.minViolation()) {
                offer(head, petalCount);
            }
        }

        /** Drops the candidates that gain nothing on the rest, as they never will again, and returns the best gain. */
        private double keepGainful(long rest) {
            harvest.spend(2L * candidateCount);
            double best = 0;
            int kept = 0;
            for (int k = 0; k < candidateCount; k++) {
                int overlap = candidates[k];
                double gain = overlaps.weigh(overlaps.mask(overlap) & rest) - overlaps.cost(overlap);
                candidates[kept] = overlap;
                gains[kept] = gain;
                kept += gain > Support.NEGLIGIBLE ? 1 : 0;
                if (gain > best) {
                    best = gain;
                }
            }
            candidateCount = kept;
            return best;
        }

        private int breakTie(int head, double bestGain) {
            int best = -1;
            double bestScore = 0;
            marks.add(head);
            for (int k = 0; k < candidateCount; k++) {
                if (gains[k] >= bestGain - TIE) {
                    int customer = overlaps.customer(candidates[k]);
                    double score = gains[k] + GAIN_PER_SHARED_SITE * marks.countMarked(customer);
                    harvest.spend(support.model().sitesOf(customer).length);
                    if (score > bestScore) {
                        bestScore = score;
                        best = candidates[k];
                    }
                }
            }
            marks.remove(head);
            return best;
        }

        private static final double TIE = 1e-5;

        private void offer(int head, int petalCount) {
            RowBuilder row = harvest.builder();
            for (int k = 0; k < petalCount; k++) {
                marks.add(chosen[k]);
                row.add(support.model().column(chosen[k]), -1);
            }
            marks.addHead(row, head, 1);
            for (int k = 0; k < petalCount; k++) {
                marks.remove(chosen[k]);
            }
            harvest.offer(row.atMost(0));
        }
    }
}
