package org.covercut.io.internal.input.places;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.covercut.io.InputException;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.geo.Shape;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.PlaceColumns;
import org.covercut.io.internal.input.columns.RadiusColumn;
import org.covercut.io.internal.input.columns.Sources;
import org.covercut.io.internal.input.columns.YesNo;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.Numbers;
import org.covercut.io.internal.table.RepeatedIds;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableRow;

/** Reads a table of candidate sites or of existing facilities. */
public final class SiteFile {
    /** From so many sites on, the rest are counted before they are held. */
    public static final int COUNTED_FROM = 50_000;

    private SiteFile() {}

    /** Sites cost 1 where {@code costs} is {@link Columns#NONE}. */
    public static List<Site> read(PlaceColumns place, int costs) {
        Table table = place.table();
        Columns columns = place.columns();
        Request request = columns.request();
        boolean isCandidates = columns.part() == Request.Part.SITES;
        int existing = isCandidates ? columns.take(Role.EXISTING) : Columns.NONE;
        int groups = isCandidates ? columns.take(Role.GROUP) : Columns.NONE;
        int required = isCandidates ? columns.take(Role.REQUIRED) : Columns.NONE;
        // A customer that is left out for want of a position is no site either.
        boolean areCustomers = isCandidates && (!request.has(Request.Part.SITES) || request.hasOneFileOfPlaces());
        boolean skips = areCustomers && request.reading().skipsIncomplete();
        Numbers numbers = table.numbers(costs);
        RepeatedIds ids = new RepeatedIds(table.file(), "site", true);
        List<Site> sites = new ArrayList<>();
        long[] rows = {0};
        table.forEach(row -> {
            if (++rows[0] == COUNTED_FROM) {
                count(table);
            }
            if (!place.isPlace(row) || (skips && place.lacksPosition(row))) {
                return;
            }
            String id = place.id(row, rows[0] - 1);
            ids.add(id, row.line());
            Site.Kind kind = isMarked(table, row, existing, Role.EXISTING)
                    ? Site.Kind.EXISTING
                    : isMarked(table, row, required, Role.REQUIRED) ? Site.Kind.REQUIRED : Site.Kind.CANDIDATE;
            BigDecimal cost = costs == Columns.NONE || kind == Site.Kind.EXISTING
                    ? BigDecimal.ONE
                    : numbers.readNonNegative(row, costs);
            Shape area = request.byServiceAreas() ? place.area(row) : null;
            sites.add(new Site(
                    id,
                    place.name(row),
                    groups == Columns.NONE ? "" : table.text(row, groups),
                    cost,
                    areCustomers ? CustomerFile.point(place, row) : place.point(row),
                    place.radius(row),
                    area,
                    kind));
        });
        return sites;
    }

    private static void count(Table table) {
        long[] count = {0};
        table.forEach(row -> InputLimits.checkSites(table.file(), ++count[0]));
    }

    private static boolean isMarked(Table table, TableRow row, int column, Role role) {
        return column != Columns.NONE
                && YesNo.parse(table.text(row, column), role)
                        .orElseThrow(() ->
                                table.error(row, column, UserText.quote(row.cell(column)) + " is neither yes nor no"));
    }

    public static int takeCosts(Columns columns, Request request) {
        return request.takesCosts() ? columns.take(Role.COST) : Columns.NONE;
    }

    public static void warnOfMissingCosts(Sources sources) {
        if (sources.request().hasBudget()) {
            sources.log().warn("no column is named 'cost', so every site costs 1; name one with --cost-column");
        }
    }

    public static InputException noRows(Table table, String kind) {
        return table.headerError("there are no " + kind + " below the header");
    }

    /** Gives {@code --radius} to sites whose file has no radii, if they need one. */
    public static List<Site> withRadii(List<Site> sites, PlaceColumns place, Ground ground, boolean needed) {
        if (place.hasRadii() || !needed) {
            return sites;
        }
        BigDecimal radius = place.columns().request().radiusIn(ground.unit());
        if (radius == null) {
            throw place.table()
                    .missingColumn(String.valueOf(RadiusColumn.missing().getMessage()));
        }
        return sites.stream().map(site -> site.withRadius(radius)).toList();
    }
}
