package org.covercut.separation;

import java.util.List;
import org.covercut.model.internal.Row;

/** Picks the violated rows from a list that was written out beforehand. */
public final class ListSeparator implements Separator {
    private final List<Row> rows;

    public ListSeparator(List<Row> rows) {
        this.rows = rows;
    }

    @Override
    public void separate(Support support, Harvest harvest) {
        for (int k = harvest.first(); k < rows.size() && harvest.goesOn(); k += harvest.stride()) {
            harvest.offer(rows.get(k));
        }
    }
}
