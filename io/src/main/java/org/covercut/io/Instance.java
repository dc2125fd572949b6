package org.covercut.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.covercut.model.Problem;
import org.jspecify.annotations.Nullable;

/** What the input files say: sites, customers and distances, but not yet who covers whom. Immutable. */
public final class Instance {
    private final List<Site> sites;
    private final List<String> customerIds;
    private final @Nullable List<BigDecimal> weights;
    private final Distances distances;
    private final OptionalInt sitesToOpen;

    /** A place that may open. */
    record Site(String id, BigDecimal cost) {}

    Instance(
            List<Site> sites,
            List<String> customerIds,
            @Nullable List<BigDecimal> weights,
            Distances distances,
            OptionalInt sitesToOpen) {
        this.sites = List.copyOf(sites);
        this.customerIds = List.copyOf(customerIds);
        this.weights = weights == null ? null : List.copyOf(weights);
        this.distances = distances;
        this.sitesToOpen = sitesToOpen;
    }

    public List<String> siteIds() {
        return sites.stream().map(Site::id).toList();
    }

    public List<String> customerIds() {
        return customerIds;
    }

    /** Whether weights were given. If not, every customer weighs 1. */
    public boolean hasWeights() {
        return weights != null;
    }

    /** The number of sites to open, if the file names one. */
    public OptionalInt sitesToOpen() {
        return sitesToOpen;
    }

    /** A copy with these weights, in the order of {@link #customerIds}. */
    public Instance withWeights(List<BigDecimal> newWeights) {
        if (newWeights.size() != customerIds.size()) {
            throw new IllegalArgumentException(newWeights.size() + " weights for " + customerIds.size() + " customers");
        }
        return new Instance(sites, customerIds, newWeights, distances, sitesToOpen);
    }

    /**
     * Starts the problem on these sites and customers; the other site constraints are the caller's to add.
     *
     * @param radius a site covers the customers at this distance or less
     * @param minSeparation sites closer than this may not both open; zero for no such rule
     */
    public Problem.Builder toProblem(BigDecimal radius, BigDecimal minSeparation) {
        if (radius.signum() < 0) {
            throw new IllegalArgumentException("the radius may not be negative: " + radius);
        }
        Problem.Builder problem = Problem.builder();
        for (Site site : sites) {
            problem.addSite(site.id(), site.cost());
        }
        IntFunction<int[]> covering = distances.sitesWithin(radius);
        for (int customer = 0; customer < customerIds.size(); customer++) {
            BigDecimal weight = weights == null ? BigDecimal.ONE : weights.get(customer);
            problem.addCustomer(customerIds.get(customer), weight, covering.apply(customer));
        }
        if (minSeparation.signum() > 0) {
            keepApart(problem, distances.sitesCloserThan(minSeparation));
        }
        return problem;
    }

    private void keepApart(Problem.Builder problem, IntFunction<int[]> tooClose) {
        for (int site = 0; site < sites.size(); site++) {
            for (int other : tooClose.apply(site)) {
                if (other > site) {
                    problem.keepApart(site, other);
                }
            }
        }
    }
}
