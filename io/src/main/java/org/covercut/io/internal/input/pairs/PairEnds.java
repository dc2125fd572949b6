package org.covercut.io.internal.input.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covercut.io.InputException;
import org.covercut.io.internal.input.columns.ColumnNames;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.IdSet;
import org.covercut.io.internal.input.columns.Readings;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.ColumnProfile;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.table.TableRow;

/** Finds the columns of a list that hold the ids of the sites and of the customers. An origin may be either. */
final class PairEnds {
    private static final String ROUTE_SEPARATOR = " - ";
    private static final int MOST_CANDIDATES = 6;

    private final Columns columns;
    private final Table table;
    private final Map<End, IdSet> ids = new LinkedHashMap<>();

    /**
     * Where a row has one end's id.
     *
     * @param half 0 or 1 for a half of a name such as "Home - Depot", which ArcGIS gives its lines; −1 for the whole
     *     cell
     */
    record End(int column, int half) {
        End(int column) {
            this(column, -1);
        }

        String of(String cell) {
            int split = half < 0 ? -1 : cell.indexOf(ROUTE_SEPARATOR);
            return split < 0
                    ? cell
                    : half == 0 ? cell.substring(0, split) : cell.substring(split + ROUTE_SEPARATOR.length());
        }
    }

    /** One way to read the list, with the refusal that is due if its mirror image fits as well and differs. */
    record Ends(End site, End customer, IdSet siteIds, IdSet customerIds, Optional<InputException> doubt) {}

    private record Couple(End site, End customer) {
        Couple mirrored() {
            return new Couple(/* site= */ customer, /* customer= */ site);
        }
    }

    PairEnds(Columns columns) {
        this.columns = columns;
        table = columns.table();
    }

    /** By its flag or a usual name; of an id and a name, the id. */
    static int findNamed(Columns columns, Role role) {
        return columns.find(
                role,
                column -> role.isUsual(columns.name(column)),
                column -> Table.simplify(columns.name(column)).endsWith("id") ? 1 : 0);
    }

    static boolean hasOriginAndDestination(Columns columns) {
        return !new PairEnds(columns).routes().isEmpty();
    }

    /** The columns that could hold ids, by their names and their cells. */
    static IntStream idColumns(Columns columns) {
        return columns.all().filter(column -> {
            String name = columns.name(column);
            ColumnProfile cells = columns.table().profile(column);
            return cells.couldBeIds()
                    && !(name.isEmpty() && (cells.countsFrom(0) || cells.countsFrom(1)))
                    && (Role.NAME.isUsual(name) || !MatrixColumns.isAttribute(columns, column))
                    && column != columns.findNamed(Role.DISTANCE)
                    && !(cells.isNumeric() && ColumnNames.suggestsDistances(name));
        });
    }

    Ends choose(KnownIds known) {
        List<Couple> routes = routes();
        List<Couple> couples = couples(routes);
        if (couples.isEmpty()) {
            throw table.missingColumn(
                    "it is not clear which columns hold the ids; name them with --site-column and --customer-column");
        }
        couples.forEach(couple -> List.of(couple.site(), couple.customer()).forEach(end -> ids.put(end, new IdSet())));
        Consumer<TableRow> collect = row -> ids.forEach((end, set) -> set.add(end.of(row.cell(end.column()))));
        if (couples.size() == 1 || known.isEmpty()) {
            table.sample().forEach(collect);
        } else {
            table.forEach(collect);
        }
        Readings<Couple> readings = new Readings<>(KnownIds.MARGIN);
        for (Couple couple : couples) {
            double evidence = known.evidence(idsOf(couple.site()), idsOf(couple.customer()));
            // A router's ids go before its names where both fit, and a column of weights repeats with its customer.
            int preference = Math.max(0, Math.max(routes.indexOf(couple), routes.indexOf(couple.mirrored())));
            double weighs = owns(couple.customer(), Role.WEIGHT) && !owns(couple.site(), Role.WEIGHT) ? 1 : 0;
            readings.add(
                    couple, evidence + 2 * KnownIds.MARGIN * (weighs - Math.min(2, preference)), flags(couple, routes));
        }
        List<Couple> best = readings.best();
        Couple chosen = best.get(0);
        InputException doubt =
                readings.refusal(table, "it is not clear which column holds the sites, and which the customers");
        if (best.size() > 2 || (best.size() == 2 && !best.get(1).equals(chosen.mirrored()))) {
            throw doubt;
        }
        return new Ends(
                chosen.site(),
                chosen.customer(),
                idsOf(chosen.site()),
                idsOf(chosen.customer()),
                Optional.of(doubt).filter(any -> best.size() > 1));
    }

    private List<Couple> couples(List<Couple> routes) {
        int site = findNamed(columns, Role.SITE);
        int customer = findNamed(columns, Role.CUSTOMER);
        if (site != Columns.NONE && site == customer) {
            throw table.headerError("one column cannot hold the ids of both the sites and the customers");
        } else if (site != Columns.NONE && customer != Columns.NONE) {
            return List.of(new Couple(new End(site), new End(customer)));
        }
        Predicate<Couple> fits =
                couple -> (site == Columns.NONE || couple.site().equals(new End(site)))
                        && (customer == Columns.NONE || couple.customer().equals(new End(customer)));
        Optional<Request.Part> origins = columns.request().reading().origins();
        List<Couple> named = routes.stream()
                .flatMap(route -> origins.isEmpty()
                        ? Stream.of(route, route.mirrored())
                        : Stream.of(origins.get() == Request.Part.SITES ? route : route.mirrored()))
                .filter(fits)
                .toList();
        if (!named.isEmpty()) {
            return named;
        }
        int[] loose = columns.all()
                .filter(column -> ColumnNames.originSuffix(columns.name(column)).isPresent()
                        || ColumnNames.destinationSuffix(columns.name(column)).isPresent())
                .toArray();
        boolean isOneNamed = Math.max(site, customer) != Columns.NONE;
        List<End> ends = IntStream.concat(
                        IntStream.of(site, customer).filter(column -> column != Columns.NONE),
                        isOneNamed && loose.length == 1 && loose[0] != Math.max(site, customer)
                                ? Arrays.stream(loose)
                                : idColumns(columns))
                .distinct()
                .limit(MOST_CANDIDATES)
                .mapToObj(End::new)
                .toList();
        return ends.stream()
                .flatMap(
                        one -> ends.stream().filter(other -> !other.equals(one)).map(other -> new Couple(one, other)))
                .filter(fits)
                .toList();
    }

    /** The couples that are named like an origin and a destination, with the origin as the site. */
    private List<Couple> routes() {
        List<Couple> routes = new ArrayList<>();
        columns.all()
                .forEach(origin -> ColumnNames.originSuffix(columns.name(origin))
                        .ifPresent(suffix -> columns.all()
                                .filter(column -> ColumnNames.destinationSuffix(columns.name(column))
                                        .filter(suffix::equals)
                                        .isPresent())
                                .findFirst()
                                .ifPresent(
                                        destination -> routes.add(new Couple(new End(origin), new End(destination))))));
        int names = routes.isEmpty() ? Columns.NONE : table.columnNames().indexOf("Name");
        if (names != Columns.NONE
                && table.sample().stream().allMatch(row -> row.cell(names).contains(ROUTE_SEPARATOR))) {
            // ArcGIS numbers its origins itself, and only these names are the user's own.
            routes.add(0, new Couple(new End(names, 0), new End(names, 1)));
        }
        return routes;
    }

    /** Whether each id of the end comes with one value of this role's column. */
    private boolean owns(End end, Role role) {
        int column = columns.request().takesOwnWeights() ? columns.find(role) : Columns.NONE;
        Map<String, String> values = new HashMap<>();
        return column != Columns.NONE
                && table.sample().stream()
                        .allMatch(row -> values.computeIfAbsent(end.of(row.cell(end.column())), any -> row.cell(column))
                                .equals(row.cell(column)));
    }

    private String flags(Couple couple, List<Couple> routes) {
        return couple.site().half() >= 0
                ? "--origins " + (routes.contains(couple) ? "sites" : "customers")
                : columns.flag(Role.SITE, couple.site().column()) + " "
                        + columns.flag(Role.CUSTOMER, couple.customer().column());
    }

    private IdSet idsOf(End end) {
        return Objects.requireNonNull(ids.get(end));
    }
}
