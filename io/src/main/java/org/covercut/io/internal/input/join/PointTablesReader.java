package org.covercut.io.internal.input.join;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.distance.PointDistances;
import org.covercut.io.internal.distance.ServiceAreas;
import org.covercut.io.internal.input.columns.Columns;
import org.covercut.io.internal.input.columns.GroundChoice;
import org.covercut.io.internal.input.columns.PlaceColumns;
import org.covercut.io.internal.input.columns.Sources;
import org.covercut.io.internal.input.places.CustomerFile;
import org.covercut.io.internal.input.places.ExistingFile;
import org.covercut.io.internal.input.places.SiteFile;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;

/**
 * Reads sites and customers from two tables of points, or from one if every customer is a site too, and adds the
 * existing facilities of a third. Sites cover within a radius, or within their own areas.
 */
public final class PointTablesReader {
    private PointTablesReader() {}

    public static Dataset read(Sources sources) {
        Request request = sources.request();
        List<PlaceColumns> places = locate(sources);
        PlaceColumns siteColumns = places.get(0);
        PlaceColumns customerColumns = places.get(1);
        Ground ground = GroundChoice.settle(sources, places, true).orElseThrow();
        places.forEach(place -> place.takeRadii(ground.unit()));
        CustomerFile customers = new CustomerFile(customerColumns, request);
        if (!customers.hasWeights()) {
            sources.noteMissingWeights();
        }
        if (siteColumns.hasRadii() && customerColumns.hasRadii()) {
            sources.log().warn("both sites and customers have radii, so a site covers a customer only within both");
        }
        int costs = SiteFile.takeCosts(siteColumns.columns(), request);
        if (costs == Columns.NONE) {
            SiteFile.warnOfMissingCosts(sources);
        }
        List<Site> sites = SiteFile.read(siteColumns, costs);
        if (sites.isEmpty()) {
            throw SiteFile.noRows(siteColumns.table(), "sites");
        }
        boolean needRadii = !customerColumns.hasRadii() && !request.byServiceAreas();
        sites = SiteFile.withRadii(sites, siteColumns, ground, needRadii);
        if (request.has(Request.Part.EXISTING)) {
            sites = ExistingFile.addTo(sites, places.get(2), ground, needRadii);
        }
        Distances distances =
                request.byServiceAreas() ? new ServiceAreas(ground, sites) : new PointDistances(ground, sites);
        return new Dataset(sites, customers, distances, Optional.of(ground), OptionalInt.empty());
    }

    /** The sites, the customers, and any existing facilities. */
    private static List<PlaceColumns> locate(Sources sources) {
        Request request = sources.request();
        List<PlaceColumns> places = new ArrayList<>();
        if (request.has(Request.Part.SITES)) {
            places.add(PlaceColumns.located(sources, sources.table(Request.Part.SITES), Role.SITE, places));
        } else {
            Columns shared = sources.customersAsSites();
            places.add(PlaceColumns.located(
                    sources, shared, shared.findNamed(Role.SITE) == Columns.NONE ? Role.CUSTOMER : Role.SITE, places));
            shared.remark("every customer as a candidate site");
        }
        places.add(PlaceColumns.located(sources, sources.table(Request.Part.CUSTOMERS), Role.CUSTOMER, places));
        if (request.has(Request.Part.EXISTING)) {
            places.add(PlaceColumns.located(sources, sources.table(Request.Part.EXISTING), Role.SITE, places));
        }
        return places;
    }
}
