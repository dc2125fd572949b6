package org.covercut.separation;

import org.covercut.model.internal.Model;
import org.covercut.model.internal.RowBuilder;

/** Counts for each site how many of a few customers it covers, to build rows from differences of their sets. */
final class SiteMarks {
    private final Model model;
    private final int[] counts;

    SiteMarks(Model model) {
        this.model = model;
        counts = new int[model.siteCount()];
    }

    void add(int customer) {
        for (int site : model.sitesOf(customer)) {
            counts[site]++;
        }
    }

    void remove(int customer) {
        for (int site : model.sitesOf(customer)) {
            counts[site]--;
        }
    }

    /** How many of the customer's sites are marked. */
    int countMarked(int customer) {
        int marked = 0;
        for (int site : model.sitesOf(customer)) {
            marked += Math.min(1, counts[site]);
        }
        return marked;
    }

    /** Adds x_j − y(the sites of j that have fewer than {@code marks} marks) to the row. */
    void addHead(RowBuilder row, int customer, int marks) {
        row.add(model.column(customer), 1);
        for (int site : model.sitesOf(customer)) {
            if (counts[site] < marks) {
                row.add(site, -1);
            }
        }
    }
}
