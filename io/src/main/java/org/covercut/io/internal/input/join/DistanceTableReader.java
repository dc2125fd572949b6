package org.covercut.io.internal.input.join;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.covercut.io.InputException;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.ExampleIds;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.distance.PairStore;
import org.covercut.io.internal.distance.TableDistances;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.RadiusColumn;
import org.covercut.io.internal.input.columns.Sources;
import org.covercut.io.internal.input.pairs.PairLayout;
import org.covercut.io.internal.input.pairs.PairLayouts;
import org.covercut.io.internal.input.places.Omissions;
import org.covercut.io.internal.input.places.SiteFile;
import org.covercut.io.internal.input.places.WeightColumn;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.Numbers;
import org.covercut.io.internal.table.RepeatedIds;
import org.covercut.io.internal.table.Table;
import org.covercut.io.internal.units.DistanceUnit;
import org.covercut.io.internal.units.Unit;
import org.covercut.model.internal.geometry.Plane;
import org.jspecify.annotations.Nullable;

/**
 * Reads tables of distances or of who covers whom, and joins the files of sites, existing facilities and customers to
 * them.
 */
public final class DistanceTableReader {
    /** Of n distances under a cut-off, the longest falls short of it by a few parts in n, or by its rounding. */
    private static final double SHORTFALL_PARTS = 3;

    private static final double LEAST_SHORTFALL = 0.05;

    private final Sources sources;
    private final Request request;
    private final boolean hasDistances;
    private final JoinedPlaces places;
    private final PairStore pairs = new PairStore();
    private final AttributeColumn costs = new AttributeColumn("cost");
    private final AttributeColumn weights = new AttributeColumn("weight");
    private boolean hasOneRadius = true;
    private double longest;
    private double widestRadius;
    private long measured;

    private DistanceTableReader(Sources sources) {
        this.sources = sources;
        request = sources.request();
        hasDistances = request.has(Request.Part.DISTANCES);
        places = new JoinedPlaces(sources);
    }

    public static Dataset read(Sources sources) {
        return new DistanceTableReader(sources).read();
    }

    private Dataset read() {
        List<PairLayout> found = sources.tables(hasDistances ? Request.Part.DISTANCES : Request.Part.COVERS).stream()
                .map(columns -> PairLayouts.choose(columns, places.knownIds()))
                .toList();
        DistanceUnit unit = commonUnit(found);
        places.read(found, unit);
        List<PairLayout> layouts =
                found.stream().map(layout -> layout.joinedTo(places::rows)).toList();
        layouts.forEach(layout -> readPairs(layout, unit));
        pairs.finish(places.customerIds.ids().size()).ifPresent(key -> refuseRepeat(layouts, key));
        places.complete();
        checkTables(layouts);
        List<Site> sites = withCosts();
        List<Customer> customers = withWeights();
        Optional<Ground> ground = places.siteGround();
        return new Dataset(
                sites,
                customers::forEach,
                new TableDistances(
                        pairs,
                        unit,
                        sites,
                        places.customerIds::number,
                        ground.orElse(null),
                        hasDistances,
                        OptionalDouble.empty()),
                ground.filter(any -> customers.get(0).point() != null),
                OptionalInt.empty());
    }

    /** That of the first table that names one. The others' distances are converted to it. */
    private static DistanceUnit commonUnit(List<PairLayout> layouts) {
        List<Unit> units = layouts.stream()
                .flatMap(layout -> layout.unit().stream())
                .distinct()
                .toList();
        if (units.stream().map(Unit::isTime).distinct().count() > 1) {
            throw new InputException("--distances: one table has times, and another lengths");
        }
        return new DistanceUnit(
                units.isEmpty() ? null : units.get(0),
                units.size() > 1
                        ? "with one table in " + units.get(0).symbol() + " and another in "
                                + units.get(1).symbol()
                        : null);
    }

    private void readPairs(PairLayout layout, DistanceUnit unit) {
        Columns columns = layout.columns();
        Table table = columns.table();
        AttributeColumn.Reader readCost = costReader(layout);
        AttributeColumn.Reader readWeight = weightReader(layout);
        RadiusColumn radii = RadiusColumn.take(columns, request, unit);
        BigDecimal usualRadius = hasDistances ? request.radiusIn(unit) : BigDecimal.ZERO;
        Unit own = layout.unit().orElse(unit.unit());
        boolean[] any = {false};
        layout.forEach(pair -> {
            any[0] = true;
            int known = places.siteIds.ids().size();
            int site = places.siteIds.lookUp(pair.site(), pair.row().line());
            int customer = places.customerIds.lookUp(pair.customer(), pair.row().line());
            if (site == SiteFile.COUNTED_FROM && site == known) {
                countSites(layout);
            }
            if (site >= 0
                    && !(site < places.sites.size() && places.sites.get(site).existing())) {
                readCost.read(pair.row(), site, pair.site());
            }
            if (customer >= 0) {
                readWeight.read(pair.row(), customer, pair.customer());
            }
            if (site >= 0 && customer >= 0) {
                BigDecimal distance = pair.distance() == null || own == null
                        ? pair.distance()
                        : Objects.requireNonNull(unit.unit()).convert(pair.distance(), own);
                add(
                        site,
                        customer,
                        distance,
                        radius(site, customer, radii == null ? null : radii.read(pair.row()), usualRadius));
            }
        });
        if (!any[0]) {
            throw SiteFile.noRows(table, hasDistances ? "distances" : "pairs");
        }
        InputLimits.checkSites(table.file(), places.siteIds.ids().size());
        places.siteIds.checkJoin(table.file(), false);
        places.customerIds.checkJoin(table.file(), request.reading().skipsIncomplete());
    }

    private void add(int site, int customer, @Nullable BigDecimal distance, BigDecimal radius) {
        double length = distance == null ? Double.POSITIVE_INFINITY : distance.doubleValue();
        pairs.add(site, customer, length, distance != null && distance.compareTo(radius) <= 0);
        widestRadius = Math.max(widestRadius, Plane.approximate(radius));
        longest = distance == null ? longest : Math.max(longest, length);
        measured += distance == null ? 0 : 1;
    }

    /** By their hashes, which take a fraction of the memory. */
    private static void countSites(PairLayout layout) {
        LongSet sites = new LongOpenHashSet();
        layout.forEach(pair -> {
            sites.add(RepeatedIds.hash(pair.site()));
            InputLimits.checkSites(layout.columns().table().file(), sites.size());
        });
    }

    private AttributeColumn.Reader costReader(PairLayout layout) {
        int column = layout.hasRowsOf(Role.SITE) && !places.hasCosts()
                ? SiteFile.takeCosts(layout.columns(), request)
                : Columns.NONE;
        Numbers numbers = layout.columns().table().numbers(column);
        return column == Columns.NONE
                ? (row, owner, id) -> {}
                : costs.from(layout.columns().table(), row -> numbers.readNonNegative(row, column));
    }

    private AttributeColumn.Reader weightReader(PairLayout layout) {
        int column = layout.hasRowsOf(Role.CUSTOMER) && !places.hasWeights() && request.takesOwnWeights()
                ? layout.takeWeights()
                : Columns.NONE;
        return column == Columns.NONE
                ? (row, owner, id) -> {}
                : weights.from(layout.columns().table(), new WeightColumn(layout.columns(), column)::read);
    }

    /** The least of the radii that apply to the pair, and failing any, that of the flag. */
    private BigDecimal radius(int site, int customer, @Nullable BigDecimal ofRow, @Nullable BigDecimal usual) {
        BigDecimal own = least(
                ofRow,
                least(
                        site < places.sites.size() ? places.sites.get(site).radius() : null,
                        customer < places.customers.size()
                                ? places.customers.get(customer).radius()
                                : null));
        hasOneRadius &= own == null;
        BigDecimal radius = own == null ? usual : own;
        if (radius == null) {
            throw RadiusColumn.missing();
        }
        return radius;
    }

    private static @Nullable BigDecimal least(@Nullable BigDecimal first, @Nullable BigDecimal second) {
        return first == null ? second : second == null ? first : first.min(second);
    }

    /** What can only be judged once all pairs are known. */
    private void checkTables(List<PairLayout> layouts) {
        InputFile first = layouts.get(0).columns().table().file();
        if (places.sites.isEmpty() || places.customers.isEmpty()) {
            throw SiteFile.noRows(layouts.get(0).columns().table(), "pairs");
        }
        SamePlaces same = new SamePlaces(places, pairs);
        for (PairLayout layout : layouts) {
            if (layout.doubt().isPresent()
                    && !same.isSymmetric(
                            hasOneRadius && !request.variesRadius(),
                            request.has(Request.Part.SITES) || request.has(Request.Part.CUSTOMERS))) {
                throw layout.doubt().get();
            }
        }
        warnOfAbsent(first, places.siteIds, "sites");
        warnOfAbsent(first, places.customerIds, "customers");
        if (hasDistances) {
            same.addOwnPairs(request.hasOneFileOfPlaces(), hasOneRadius, first);
            long unmeasured = (long) places.sites.size() * places.customers.size() - measured;
            if (longest > 0
                    && unmeasured > same.count()
                    && widestRadius > longest * (1 + Math.max(LEAST_SHORTFALL, SHORTFALL_PARTS / measured))) {
                sources.log()
                        .warn(first.name() + " has no distance over " + Decimals.format(longest)
                                + ", and none at all for " + unmeasured
                                + " pairs, which do not cover. If it was cut off below the radius of "
                                + Decimals.format(widestRadius) + ", make it again with a longer cut-off");
            }
        }
    }

    private void warnOfAbsent(InputFile table, IdIndex index, String kind) {
        ExampleIds absent = index.absent();
        if (absent.count() > 0) {
            String rest =
                    " for " + absent.count() + " of the " + index.ids().size() + " " + kind + ", such as " + absent;
            if (hasDistances) {
                sources.log().warn(table.name() + " has no distance" + rest);
            } else {
                sources.log().note(table.name() + " has no pair" + rest);
            }
        }
    }

    /** Lines are not kept, so this reads the tables again to name them. */
    private void refuseRepeat(List<PairLayout> layouts, PairStore.Key key) {
        String site = places.siteIds.ids().get(key.site());
        String customer = places.customerIds.ids().get(key.customer());
        String twice = "site " + UserText.quote(site) + " and customer " + UserText.quote(customer)
                + " are listed twice, with ";
        List<String> first = new ArrayList<>();
        for (PairLayout layout : layouts) {
            InputFile file = layout.columns().table().file();
            layout.forEach(pair -> {
                if (places.siteIds.lookUp(pair.site(), 0) != key.site()
                        || places.customerIds.lookUp(pair.customer(), 0) != key.customer()) {
                    return;
                }
                String shown = pair.distance() == null ? "empty" : Decimals.format(pair.distance());
                if (first.isEmpty()) {
                    first.addAll(List.of(
                            shown, file.row(pair.row().line()) + (layouts.size() > 1 ? " of " + file.name() : "")));
                } else if (!shown.equals(first.get(0))) {
                    throw file.error(
                            pair.row().line(),
                            twice
                                    + (hasDistances
                                            ? "the distance " + shown + " here and " + first.get(0)
                                            : "another answer than")
                                    + " on " + first.get(1));
                }
            });
        }
        throw new InputException(twice + "two radii or two units, first on " + first.get(1));
    }

    private List<Site> withCosts() {
        List<Site> sites = places.sites;
        for (int number = 0; costs.isPresent() && number < sites.size(); number++) {
            Site site = sites.get(number);
            sites.set(number, site.existing() ? site : site.withCost(costs.of(number, site.id())));
        }
        if (!costs.isPresent() && !places.hasCosts()) {
            SiteFile.warnOfMissingCosts(sources);
        }
        return sites;
    }

    private List<Customer> withWeights() {
        if (!weights.isPresent()) {
            if (!places.hasWeights()) {
                sources.noteMissingWeights();
            }
            return places.customers;
        }
        Omissions omissions = new Omissions(weights.file(), "customers with no weight");
        List<Customer> weighted = new ArrayList<>();
        for (Customer customer : places.customers) {
            if (request.reading().skipsIncomplete() && weights.find((int) customer.number()) == null) {
                omissions.add(customer.id());
            } else {
                weighted.add(customer.withWeight(weights.of((int) customer.number(), customer.id())));
            }
        }
        if (weighted.isEmpty()) {
            throw BadInput.in(weights.file().name(), "it has a weight for no customer");
        }
        omissions.report();
        return weighted;
    }
}
