package org.covercut.io.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.covercut.io.InputException;
import org.covercut.io.table.InputFile;
import org.covercut.io.table.Numbers;
import org.covercut.io.table.Table;

/** Reads a table of candidate sites or of existing facilities. */
final class SiteFile {
    private static final int MAX_SITES = RepeatedIds.CHECKED;

    private SiteFile() {}

    /** Sites cost 1 where {@code costs} is {@link Columns#NONE}. */
    static List<Site> read(PlaceColumns place, int costs) {
        Table table = place.table();
        Numbers numbers = table.numbers(costs);
        RepeatedIds ids = new RepeatedIds(table.file(), "site", true);
        List<Site> sites = new ArrayList<>();
        table.forEach(row -> {
            String id = place.id(row, sites.size());
            ids.add(id, row.line());
            checkCount(table.file(), sites.size() + 1L);
            BigDecimal cost = costs == Columns.NONE ? BigDecimal.ONE : numbers.readNonNegative(row, costs);
            sites.add(new Site(id, place.name(row), cost, place.point(row), place.radius(row), false));
        });
        return sites;
    }

    static int takeCosts(Columns columns, Request request) {
        return request.takesCosts() ? columns.take(Role.COST) : Columns.NONE;
    }

    static void warnOfMissingCosts(Sources sources) {
        if (sources.request().hasBudget()) {
            sources.log()
                    .warn(
                            "no column is named 'cost', so every site takes 1 of the budget; name one with --cost-column");
        }
    }

    static void checkCount(InputFile file, long sites) {
        if (sites > MAX_SITES) {
            throw InputException.in(file.name(), "it has over " + MAX_SITES + " sites");
        }
    }

    static InputException noRows(Table table, String kind) {
        return table.headerError("there are no " + kind + " below the header");
    }
}
