package org.covercut.io.internal.input.instance;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.covercut.io.internal.BadInput;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Customers;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.distance.PointDistances;
import org.covercut.io.internal.file.InputFile;
import org.covercut.io.internal.file.InputLimits;
import org.covercut.io.internal.input.columns.GroundChoice;
import org.covercut.io.internal.input.columns.PlaceColumns;
import org.covercut.io.internal.input.columns.Sources;
import org.covercut.io.internal.input.places.ExistingFile;
import org.covercut.io.internal.input.request.Request;
import org.covercut.io.internal.input.request.Role;
import org.covercut.io.internal.table.RepeatedIds;
import org.covercut.io.internal.units.DistanceUnit;
import org.covercut.model.internal.geometry.Globe;
import org.covercut.model.internal.geometry.Point;
import org.covercut.model.internal.geometry.Surface;

/**
 * The format of Cordeau, Furini and Ljubić: a line {@code sites customers}, then {@code F id x y cost} for each site
 * and {@code C id x y weight} for each customer. The sites are read first, wherever they stand, and the customers
 * streamed.
 */
final class PlaneFormat implements Customers {
    static final int HEADER_FIELDS = 2;

    private static final int RECORD_FIELDS = 5;
    private static final Surface PLANE = Ground.FLAT.surface();

    private final InputFile file;
    private final long siteCount;
    private final long customerCount;
    private boolean checked;

    private PlaneFormat(FieldReader fields) {
        file = fields.file();
        siteCount = fields.wholeNumber(0, "the number of sites");
        customerCount = fields.wholeNumber(1, "the number of customers");
    }

    /** Reads from the header, on which the cursor stands. */
    static Dataset read(FieldReader fields, Sources sources) throws IOException {
        PlaneFormat format = new PlaneFormat(fields);
        if (format.siteCount > InputLimits.SITES) {
            countSites(fields.file());
        }
        List<Site> sites = format.readSites(fields, InstanceFileReader.radius(sources.request()));
        if (sources.request().has(Request.Part.EXISTING)) {
            PlaceColumns place =
                    PlaceColumns.located(sources, sources.table(Request.Part.EXISTING), Role.SITE, List.of());
            if (GroundChoice.settle(sources, List.of(place), false)
                            .orElseThrow()
                            .surface()
                    instanceof Globe) {
                throw place.table().headerError("this file has latitude and longitude, but the sites have x and y");
            }
            place.takeRadii(DistanceUnit.UNSPECIFIED);
            sites = ExistingFile.addTo(sites, place, Ground.FLAT, true);
        }
        return new Dataset(
                sites, format, new PointDistances(Ground.FLAT, sites), Optional.of(Ground.FLAT), OptionalInt.empty());
    }

    /** Refuses too many before any is held. */
    private static void countSites(InputFile file) throws IOException {
        try (FieldReader fields = new FieldReader(file)) {
            for (long count = 0; fields.nextLine(); ) {
                count += fields.text(0).equalsIgnoreCase("F") ? 1 : 0;
                InputLimits.checkSites(file, count);
            }
        }
    }

    @Override
    public void forEach(Consumer<? super Customer> visitor) {
        try (FieldReader fields = new FieldReader(file)) {
            fields.nextLine();
            RepeatedIds ids = new RepeatedIds(file, "customer", !checked);
            long sites = 0;
            long customers = 0;
            while (fields.nextLine()) {
                if (isSite(fields)) {
                    checkRoom(fields, sites++, siteCount, "sites");
                } else {
                    ids.add(fields.text(1), fields.line());
                    checkRoom(fields, customers, customerCount, "customers");
                    Point point = point(fields);
                    visitor.accept(new Customer(
                            customers++, fields.text(1), "", fields.decimal(4, "the weight"), point, null));
                }
            }
            checkComplete(fields, customers, customerCount, "customers");
            checked = true;
        } catch (IOException failure) {
            throw BadInput.failedTo("read", file.name(), failure);
        }
    }

    /** The list grows with the lines, whatever the header claims. */
    private List<Site> readSites(FieldReader fields, BigDecimal radius) throws IOException {
        List<Site> sites = new ArrayList<>();
        RepeatedIds ids = new RepeatedIds(file, "site", true);
        while (sites.size() < siteCount && fields.nextLine()) {
            if (isSite(fields)) {
                ids.add(fields.text(1), fields.line());

                Point point = point(fields);
                sites.add(Site.candidate(fields.text(1), fields.nonNegative(4, "the cost"), point, radius));
            }
        }
        checkComplete(fields, sites.size(), siteCount, "sites");
        return sites;
    }

    private static boolean isSite(FieldReader fields) {
        boolean isSite = fields.text(0).equalsIgnoreCase("F");
        if (!isSite && !fields.text(0).equalsIgnoreCase("C")) {
            throw fields.unexpected("'F id x y cost' or 'C id x y weight'");
        }
        fields.expect(RECORD_FIELDS, isSite ? "F id x y cost" : "C id x y weight");
        return isSite;
    }

    private static Point point(FieldReader fields) {
        return PLANE.point(fields.decimal(2, "the x coordinate"), fields.decimal(3, "the y coordinate"));
    }

    private static void checkRoom(FieldReader fields, long read, long claimed, String kind) {
        if (read == claimed) {
            throw fields.error("there are more " + kind + " than the " + claimed + " that the header claims");
        }
    }

    private static void checkComplete(FieldReader fields, long read, long claimed, String kind) {
        if (read < claimed) {
            throw fields.error("the file ends after " + read + " of " + claimed + " " + kind);
        }
    }
}
