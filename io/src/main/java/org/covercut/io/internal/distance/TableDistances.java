package org.covercut.io.internal.distance;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.covercut.io.InputException;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.dataset.Ground;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.units.DistanceUnit;
import org.covercut.io.internal.units.Length;
import org.covercut.model.internal.SortedSets;
import org.jspecify.annotations.Nullable;

/**
 * Distances from a table. Those between sites come from their coordinates, or else from the table, if it has each site
 * as a customer too.
 *
 * @param customerNumbers gives a customer's number by its id, and −1 for an unknown id
 * @param siteGround where the sites lie, if all have a point
 * @param needsRadius false if the table says only who covers whom
 * @param radius if it replaces those that the pairs were read with
 */
public record TableDistances(
        PairStore pairs,
        DistanceUnit distanceUnit,
        List<Site> sites,
        ToIntFunction<String> customerNumbers,
        @Nullable Ground siteGround,
        boolean needsRadius,
        OptionalDouble radius)
        implements Distances.Measured {
    @Override
    public Measured withRadius(BigDecimal newRadius) {
        return new TableDistances(
                pairs,
                distanceUnit,
                sites,
                customerNumbers,
                siteGround,
                needsRadius,
                OptionalDouble.of(newRadius.doubleValue()));
    }

    @Override
    public double radiusReaching(Customer customer, int[] covering, double known) {
        return Math.max(known, longestWithin(customer, radius.orElseThrow()));
    }

    @Override
    public ToDoubleFunction<Customer> radiiReachingAll() {
        return customer -> longestWithin(customer, Double.MAX_VALUE);
    }

    private double longestWithin(Customer customer, double limit) {
        double longest = 0;
        for (int place = 0; place < pairs.size((int) customer.number()); place++) {
            double distance = pairs.distance((int) customer.number(), place);
            longest = distance <= limit && distance > longest ? distance : longest;
        }
        return longest;
    }

    @Override
    public int[] covering(Customer customer) {
        int number = (int) customer.number();
        return SortedSets.of(IntStream.range(0, pairs.size(number))
                .filter(place -> radius.isPresent()
                        ? pairs.distance(number, place) <= radius.getAsDouble()
                        : pairs.covers(number, place))
                .map(place -> pairs.site(number, place))
                .toArray());
    }

    @Override
    public Function<Customer, Optional<Nearest>> nearestAmong(int[] among) {
        return customer -> {
            int number = (int) customer.number();
            Nearest nearest = null;
            for (int place = 0; place < pairs.size(number); place++) {
                double distance = pairs.distance(number, place);
                if (distance < (nearest == null ? Double.POSITIVE_INFINITY : nearest.distance())
                        && Arrays.binarySearch(among, pairs.site(number, place)) >= 0) {
                    nearest = new Nearest(pairs.site(number, place), distance);
                }
            }
            return Optional.ofNullable(nearest)
                    .map(found -> needsRadius ? found : new Nearest(found.site(), Double.NaN));
        };
    }

    @Override
    public IntFunction<int[]> sitesCloserThan(Length separation) {
        if (siteGround != null) {
            return new PointDistances(siteGround, sites).sitesCloserThan(separation);
        } else if (!needsRadius) {
            throw new InputException(
                    "--min-separation needs the distances between sites: give their coordinates with --sites");
        }
        double limit = distanceUnit.convert("--min-separation", separation).doubleValue();
        return site -> {
            int customer = customerAt(site);
            return IntStream.range(0, pairs.size(customer))
                    .filter(place -> pairs.distance(customer, place) < limit)
                    .map(place -> pairs.site(customer, place))
                    .toArray();
        };
    }

    @Override
    public String unit() {
        return distanceUnit.symbol();
    }

    @Override
    public String describe() {
        return needsRadius
                ? "Distances are from the table, in " + (unit().isEmpty() ? "its own unit" : unit()) + "."
                : "The table says who covers whom.";
    }

    /** The customer that stands where the site does. Equal ids alone may be chance. */
    private int customerAt(int site) {
        int customer = customerNumbers.applyAsInt(sites.get(site).id());
        if (customer < 0
                || IntStream.range(0, pairs.size(customer))
                        .noneMatch(
                                place -> pairs.site(customer, place) == site && pairs.distance(customer, place) == 0)) {
            throw new InputException(
                    "--min-separation needs the distances between sites: give their coordinates with --sites,"
                            + " or have each site in the table as a customer too, at distance 0 from itself");
        }
        return customer;
    }
}
