package org.covercut.separation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Clique rows for sites that must keep apart: y(C) ≤ 1 where every two sites of C conflict. From each site of the
 * support a clique grows greedily by y, and then over the closed sites until it is maximal.
 */
public final class CliqueSeparator implements Separator {
    @Override
    public void separate(Support support, Harvest harvest) {
        int[][] conflicts = support.model().rules().conflicts();
        double[] point = support.point();
        int[] conflictsWithClique = new int[conflicts.length];
        IntArrayList clique = new IntArrayList();
        for (int rank = harvest.first(); rank < support.size() && harvest.goesOn(); rank += harvest.stride()) {
            int seed = support.site(rank);
            int[] neighbours = conflicts[seed].clone();
            IntArrays.mergeSort(neighbours, new LargestFirst(point));
            for (int site : neighbours) {
                conflictsWithClique[site] = 0;
            }
            clique.clear();
            double total = point[seed];
            for (int site : neighbours) {
                if (point[site] == 0 && total <= 1) {
                    break;
                }
                if (conflictsWithClique[site] == clique.size()) {
                    clique.add(site);
                    total += point[site];
                    harvest.spend(conflicts[site].length);
                    for (int other : conflicts[site]) {
                        conflictsWithClique[other]++;
                    }
                }
            }
            if (total > 1) {
                harvest.offer(harvest.builder()
                        .add(seed, 1)
                        .addAll(clique.toIntArray(), 1)
                        .atMost(1));
            }
        }
    }
}
