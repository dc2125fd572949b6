package org.covercut.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The format of Cordeau, Furini and Ljubić: a line {@code sites customers}, then {@code F id x y cost} for each site
 * and {@code C id x y weight} for each customer.
 */
final class PlaneFormat {
    static final int HEADER_FIELDS = 2;

    private static final int RECORD_FIELDS = 5;

    private PlaneFormat() {}

    /** Reads from the header, on which the cursor stands, to the end. */
    static Instance read(FieldReader fields) throws IOException {
        Places sites = new Places("site", fields.wholeNumber(0, "the number of sites"));
        Places customers = new Places("customer", fields.wholeNumber(1, "the number of customers"));
        List<Instance.Site> pricedSites = new ArrayList<>();
        List<BigDecimal> weights = new ArrayList<>();
        while (fields.nextLine()) {
            switch (fields.text(0)) {
                case "F", "f" -> {
                    fields.expect(RECORD_FIELDS, "F id x y cost");
                    sites.add(fields);
                    pricedSites.add(new Instance.Site(fields.text(1), fields.nonNegative(4, "the cost")));
                }
                case "C", "c" -> {
                    fields.expect(RECORD_FIELDS, "C id x y weight");
                    customers.add(fields);
                    weights.add(fields.decimal(4, "the weight"));
                }
                default -> throw fields.unexpected("'F id x y cost' or 'C id x y weight'");
            }
        }
        sites.checkComplete(fields);
        customers.checkComplete(fields);
        Plane plane = new Plane(sites.points, customers.points);
        return new Instance(pricedSites, List.copyOf(customers.lineOfId.keySet()), weights, plane, OptionalInt.empty());
    }

    /** The sites or the customers read so far. It grows with the lines, whatever the header claims. */
    private static final class Places {
        final Map<String, Long> lineOfId = new LinkedHashMap<>();
        final List<Point> points = new ArrayList<>();
        private final String kind;
        private final int claimed;

        Places(String kind, int claimed) {
            this.kind = kind;
            this.claimed = claimed;
        }

        void add(FieldReader fields) {
            String id = fields.text(1);
            Long earlier = lineOfId.putIfAbsent(id, fields.line());
            if (earlier != null) {
                throw fields.error(
                        "the " + kind + " id " + InputException.quote(id) + " is repeated from line " + earlier);
            }
            if (points.size() == claimed) {
                throw fields.error("there are more " + kind + "s than the " + claimed + " that the header claims");
            }
            points.add(new Point(fields.decimal(2, "the x coordinate"), fields.decimal(3, "the y coordinate")));
        }

        void checkComplete(FieldReader fields) {
            if (points.size() < claimed) {
                throw fields.error("the file ends after " + points.size() + " of " + claimed + " " + kind + "s");
            }
        }
    }
}
