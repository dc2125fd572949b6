package org.covercut.io.internal.aggregation;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.units.Length;
import org.covercut.model.DistanceSource;
import org.covercut.model.Plan;
import org.covercut.model.Problem;
import org.jspecify.annotations.Nullable;

/** The problem of a dataset at each radius. The files are not read again, unless the customers are too many to hold. */
public final class DatasetDistances implements DistanceSource {
    private final CustomerAggregation first;
    private final @Nullable Length separation;
    private final Map<Double, CustomerAggregation> kept = new HashMap<>();
    private @Nullable CustomerAggregation last;

    public DatasetDistances(CustomerAggregation first, @Nullable Length separation) {
        this.first = first;
        this.separation = separation;
    }

    /** The customers at a radius that will be asked for again. */
    public CustomerAggregation keep(double radius) {
        return kept.computeIfAbsent(radius, any -> first.withRadius(BigDecimal.valueOf(radius)));
    }

    @Override
    public Problem.Builder coverWithin(double radius) {
        CustomerAggregation known = kept.get(radius);
        if (known == null && (last == null || last.longestCovered() != radius)) {
            last = first.withRadius(BigDecimal.valueOf(radius));
        }
        return Objects.requireNonNullElse(known, last).toProblem(separation);
    }

    @Override
    public double longestWithin(double radius) {
        if (Double.isFinite(radius)) {
            last = first.withRadius(BigDecimal.valueOf(radius));
            return last.longestCovered();
        }
        ToDoubleFunction<Customer> radii = first.dataset().measured().radiiReachingAll();
        double[] longest = {0};
        first.dataset()
                .customers()
                .forEach(customer -> longest[0] = Math.max(longest[0], radii.applyAsDouble(customer)));
        return longest[0];
    }

    @Override
    public double justUnder(double distance) {
        return first.dataset().measured().justUnder(distance);
    }

    /** The least radius at which the plan covers this weight and all who must be covered, if there is one. */
    public OptionalDouble leastRadiusOf(Plan plan, BigDecimal target) {
        Dataset dataset = first.dataset();
        Function<Customer, Optional<Distances.Nearest>> nearest =
                dataset.distances().nearestAmong(dataset.serving(plan));
        NavigableMap<Double, BigDecimal> weights = new TreeMap<>(Map.of(0.0, BigDecimal.ZERO));
        double[] least = {0};
        dataset.customers().forEach(customer -> {
            double distance =
                    nearest.apply(customer).map(Distances.Nearest::distance).orElse(Double.POSITIVE_INFINITY);
            weights.merge(distance, customer.weight(), BigDecimal::add);
            least[0] = first.mustCoverIds().contains(customer.id()) ? Math.max(least[0], distance) : least[0];
        });
        BigDecimal covered = BigDecimal.ZERO;
        for (Map.Entry<Double, BigDecimal> entry :
                weights.headMap(Double.POSITIVE_INFINITY, false).entrySet()) {
            covered = covered.add(entry.getValue());
            if (covered.compareTo(target) >= 0 && entry.getKey() >= least[0]) {
                // That distance was rounded, perhaps down.
                return OptionalDouble.of(longestWithin(entry.getKey() + 8 * Math.ulp(entry.getKey())));
            }
        }
        return OptionalDouble.empty();
    }
}
