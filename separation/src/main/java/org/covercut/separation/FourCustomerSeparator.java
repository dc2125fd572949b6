package org.covercut.separation;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.RowBuilder;

/** Four-customer rows, and their extension to more petals. */
public final class FourCustomerSeparator implements Separator {
    private static final int FIRST_PETALS = 3;
    private static final int SECOND_PETALS = 2;
    private static final int LONGEST = 6;
    private static final double EXPECTED_SHARE = 0.8;

    @Override
    public void separate(Support support, Harvest harvest) {
        Search search = new Search(support, harvest);
        CustomerIndex heads = support.heads();
        for (int member = harvest.first(); member < heads.size() && harvest.goesOn(); member += harvest.stride()) {
            search.bound(heads.customer(member));
        }
    }

    private static final class Search {
        private final Support support;
        private final Harvest harvest;
        private final Overlaps overlaps;
        private final InnerHeads innerHeads;
        private final SiteMarks marks;
        private final Shortlist firsts = new Shortlist(FIRST_PETALS);
        private final Shortlist seconds = new Shortlist(SECOND_PETALS);
        private double bestViolation;
        private final long[] union;
        private final int[] petals = new int[LONGEST];
        private final int[] inners = new int[LONGEST];
        private int[] bestPetals = IntArrays.EMPTY_ARRAY;
        private int[] bestInners = IntArrays.EMPTY_ARRAY;

        Search(Support support, Harvest harvest) {
            this.support = support;
            this.harvest = harvest;
            overlaps = new Overlaps(support);
            innerHeads = new InnerHeads(support, harvest);
            marks = new SiteMarks(support.model());
            union = new long[support.words()];
        }

        void bound(int head) {
            harvest.spend(overlaps.load(head) + 2L * overlaps.size());
            firsts.clear(0);
            for (int overlap = 0; overlap < overlaps.size(); overlap++) {
                if (overlaps.mask(overlap) != overlaps.whole()) {
                    firsts.offer(overlap, overlaps.weigh(overlaps.mask(overlap)) - overlaps.cost(overlap));
                }
            }
            bestViolation = harvest.minViolation();
            bestPetals = IntArrays.EMPTY_ARRAY;
            for (int place = 0; place < firsts.size(); place++) {
                complete(head, firsts.item(place));
            }
            if (bestPetals.length > 0) {
                offer(head);
            }
        }

        private void complete(int head, int next) {
            long rest = overlaps.whole();
            double violation = support.covered(head) - support.reach(head);
            double gain = overlaps.weigh(overlaps.mask(next)) - overlaps.cost(next);
            Arrays.fill(union, 0);
            int size = 0;
            int inner = -1;
            double cap = 0;
            while (next >= 0) {
                violation += gain;
                cap += overlaps.cost(next);
                rest &= ~overlaps.mask(next);
                petals[size] = overlaps.customer(next);
                inners[size++] = inner;
                for (int w = 0; w < union.length; w++) {
                    union[w] |= support.mask(overlaps.customer(next), w);
                }
                if (size == LONGEST || rest == 0 || violation + overlaps.weigh(rest) <= bestViolation) {
                    break;
                }
                shortlistSeconds(cap, rest);
                next = -1;
                gain = 1e-4;
                for (int place = 0; place < seconds.size(); place++) {
                    int second = seconds.item(place);
                    double g = overlaps.weigh(overlaps.mask(second) & rest) - overlaps.cost(second);
                    boolean found = innerHeads.find(union, overlaps.customer(second), gain - g);
                    g += found ? innerHeads.gain() : 0;
                    if (g > gain) {
                        gain = g;
                        next = second;
                        inner = innerHeads.column();
                    }
                }
            }
            if (violation > bestViolation) {
                bestViolation = violation;
                bestPetals = Arrays.copyOf(petals, size);
                bestInners = inners.clone();
            }
        }

        private void shortlistSeconds(double firstCost, long rest) {
            harvest.spend(2L * overlaps.size());
            seconds.clear(-(1 - EXPECTED_SHARE) * firstCost);
            for (int overlap = 0; overlap < overlaps.size(); overlap++) {
                long added = overlaps.mask(overlap) & rest;
                double cost = overlaps.cost(overlap);
                double gain = overlaps.weigh(added) - cost;
                if (gain + EXPECTED_SHARE * firstCost > seconds.threshold() && added != 0) {
                    double cap = cost < firstCost ? cost : firstCost;
                    if (gain + EXPECTED_SHARE * cap > seconds.threshold()) {
                        double shared = support.shared(union, overlaps.customer(overlap), cap);
                        harvest.spend(10);
                        seconds.offer(overlap, gain + EXPECTED_SHARE * Math.min(shared, cap));
                    }
                }
            }
        }

        private void offer(int head) {
            Model model = support.model();
            RowBuilder row = harvest.builder();
            for (int k = 0; k < bestPetals.length; k++) {
                row.add(model.column(bestPetals[k]), -1);
                int inner = bestInners[k];
                if (inner >= model.siteCount()) {
                    for (int t = 0; t < LONGEST; t++) {
                        marks.add(bestPetals[k]);
                    }
                    marks.addHead(row, inner - model.siteCount(), LONGEST + 1);
                    for (int t = 0; t < LONGEST; t++) {
                        marks.remove(bestPetals[k]);
                    }
                } else if (inner >= 0) {
                    row.add(inner, 1);
                }
                marks.add(bestPetals[k]);
            }
            marks.addHead(row, head, 1);
            for (int petal : bestPetals) {
                marks.remove(petal);
            }
            harvest.offer(row.atMost(0));
        }
    }
}
