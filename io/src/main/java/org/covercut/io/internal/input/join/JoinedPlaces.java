package org.covercut.io.internal.input.join;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.GroundChoice;
import org.covercut.io.internal.input.columns.IdSet;
import org.covercut.io.internal.input.columns.ListedIds;
import org.covercut.io.internal.input.columns.PlaceColumns;
import org.covercut.io.internal.input.columns.Sources;
import org.covercut.io.internal.input.pairs.KnownIds;
import org.covercut.io.internal.input.pairs.PairLayout;
import org.covercut.io.internal.input.pairs.Place;
import org.covercut.io.internal.input.places.CustomerFile;
import org.covercut.io.internal.input.places.SiteFile;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.units.DistanceUnit;

/** The files of sites, existing facilities and customers that go with tables of pairs, and the numbers of their ids. */
final class JoinedPlaces {
    final IdIndex siteIds = new IdIndex("site");
    final IdIndex customerIds = new IdIndex("customer");
    final List<Site> sites = new ArrayList<>();
    final List<Customer> customers = new ArrayList<>();

    private final Sources sources;
    private final Map<Request.Part, Columns> files = new EnumMap<>(Request.Part.class);
    private final Map<Request.Part, ListedIds> listed = new EnumMap<>(Request.Part.class);
    private final List<Place> siteRows = new ArrayList<>();
    private final List<Place> customerRows = new ArrayList<>();
    private Optional<Ground> ground = Optional.empty();
    private boolean hasCosts;
    private boolean hasWeights;

    /** Opens the files, and looks at the ids that they may have. */
    JoinedPlaces(Sources sources) {
        this.sources = sources;
        for (Request.Part part : List.of(Request.Part.SITES, Request.Part.EXISTING, Request.Part.CUSTOMERS)) {
            if (sources.request().has(part)) {
                Columns columns = sources.table(part);
                files.put(part, columns);
                listed.put(part, ListedIds.of(columns, role(part)));
            }
        }
    }

    KnownIds knownIds() {
        return new KnownIds(listed(Request.Part.SITES), listed(Request.Part.EXISTING), listed(Request.Part.CUSTOMERS));
    }

    /** Reads the files, by the ids that these tables have. */
    void read(List<PairLayout> layouts, DistanceUnit unit) {
        Map<Request.Part, PlaceColumns> places = new LinkedHashMap<>();
        for (Request.Part part : List.of(Request.Part.SITES, Request.Part.EXISTING, Request.Part.CUSTOMERS)) {
            Columns columns = files.get(part);
            if (columns != null) {
                IdSet wanted = new IdSet();
                layouts.forEach(layout -> wanted.addAll(layout.ids(role(part))));
                boolean isByPosition = part != Request.Part.EXISTING
                        && layouts.stream().allMatch(layout -> layout.isByPosition(role(part)));
                int ids = isByPosition
                        ? PlaceColumns.takeOwnIds(sources, columns, role(part))
                        : listed(part).take(wanted);
                places.put(part, PlaceColumns.joined(columns, role(part), ids, List.copyOf(places.values())));
            }
        }
        ground = GroundChoice.settle(sources, List.copyOf(places.values()), false);
        places.forEach((part, place) -> {
            place.takeRadii(unit);
            switch (part) {
                case SITES -> listSites(place);
                case EXISTING -> listExisting(place);
                default -> listCustomers(place);
            }
        });
    }

    /** The rows of the file of sites or of customers, in its order; none if there is no such file. */
    List<Place> rows(Role role) {
        return role == Role.SITE ? siteRows : customerRows;
    }

    /** Where the sites lie, if all have a point. */
    Optional<Ground> siteGround() {
        return ground.filter(any -> sites.stream().allMatch(site -> site.point() != null));
    }

    boolean hasCosts() {
        return hasCosts;
    }

    boolean hasWeights() {
        return hasWeights;
    }

    /** Adds the sites and the customers that only the tables have. */
    void complete() {
        for (String id : siteIds.ids().subList(sites.size(), siteIds.ids().size())) {
            sites.add(Site.candidate(id, BigDecimal.ONE, null, null));
        }
        for (String id :
                customerIds.ids().subList(customers.size(), customerIds.ids().size())) {
            customers.add(new Customer(customers.size(), id, "", BigDecimal.ONE, null, null));
        }
    }

    private void listSites(PlaceColumns place) {
        int costs = SiteFile.takeCosts(place.columns(), sources.request());
        hasCosts = costs != Columns.NONE;
        sites.addAll(SiteFile.read(place, costs));
        for (Site site : sites) {
            siteIds.add(site.id());
            siteRows.add(new Place(site.id(), site.point(), ground));
        }
        siteIds.restrictTo(place.table().file().name());
    }

    /** An existing facility is a site of the table, and so may be in the file of sites as well. */
    private void listExisting(PlaceColumns place) {
        for (Site facility : SiteFile.read(place, Columns.NONE)) {
            int number = siteIds.add(facility.id());
            if (number == sites.size()) {
                sites.add(facility.asExisting());
            } else {
                Site known = sites.get(number);
                sites.set(
                        number,
                        known.withRadius(facility.radius() == null ? known.radius() : facility.radius())
                                .asExisting());
            }
        }
    }

    private void listCustomers(PlaceColumns place) {
        CustomerFile file = new CustomerFile(place, sources.request());
        hasWeights = file.hasWeights();
        file.forEach(
                customer -> {
                    if (customerIds.add(customer.id()) != customers.size()) {
                        throw BadInput.in(
                                place.table().file().name(),
                                "the customer id " + UserText.quote(customer.id()) + " is repeated");
                    }
                    customers.add(customer);
                    customerRows.add(new Place(customer.id(), customer.point(), ground));
                },
                id -> {
                    customerIds.leaveOut(id);
                    if (sources.request().hasOneFileOfPlaces()) {
                        siteIds.leaveOut(id);
                    }
                    customerRows.add(new Place(id, null, ground));
                });
        customerIds.restrictTo(place.table().file().name());
    }

    private ListedIds listed(Request.Part part) {
        return listed.getOrDefault(part, ListedIds.NONE);
    }

    private static Role role(Request.Part part) {
        return part == Request.Part.CUSTOMERS ? Role.CUSTOMER : Role.SITE;
    }
}
