package org.covercut.io.internal.dataset;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.units.DistanceUnit;
import org.covercut.io.internal.units.Length;

/** How far sites are from customers and from each other. Each input form has its own. Not thread-safe. */
public interface Distances {
    /** The ascending sites that cover the customer, existing ones included. */
    int[] covering(Customer customer);

    /** For a customer, the nearest of these ascending sites, if the distance to any is known. */
    Function<Customer, Optional<Nearest>> nearestAmong(int[] sites);

    /** For a site, the sites that are too close to be open with it; it may be among them itself. */
    IntFunction<int[]> sitesCloserThan(Length separation);

    /** The symbol of the unit of distance; empty if the input names none. */
    String unit();

    /** A sentence on how it is decided who covers whom. */
    String describe();

    /** Whether a radius has a part in that. */
    default boolean needsRadius() {
        return true;
    }

    /** Whether distances are those between the points, so that a site covers a disc. */
    default boolean isStraight() {
        return false;
    }

    /** Distances that are numbers, so that the radius can change. */
    interface Measured extends Distances {
        DistanceUnit distanceUnit();

        /** The same where every site covers this far. */
        Measured withRadius(BigDecimal radius);

        /**
         * The least radius that reaches the sites that {@link #covering} gives, or {@code known} if that is no less.
         */
        double radiusReaching(Customer customer, int[] covering, double known);

        /** For a customer, some radius that reaches every site to which it has a distance. */
        ToDoubleFunction<Customer> radiiReachingAll();

        /** The greatest radius that falls short of a pair at this distance. */
        default double justUnder(double distance) {
            return Math.nextDown(distance);
        }
    }

    /**
     * A site and how far away it is. Where the input has no distances, that is NaN, and the site is one that covers.
     */
    record Nearest(int site, double distance) {
        public Optional<BigDecimal> length() {
            return Double.isNaN(distance) ? Optional.empty() : Optional.of(new BigDecimal(Decimals.format(distance)));
        }
    }
}
