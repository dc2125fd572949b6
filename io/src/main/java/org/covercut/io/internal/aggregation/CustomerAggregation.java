package org.covercut.io.internal.aggregation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.covercut.io.InputException;
import org.covercut.io.Log;
import org.covercut.io.internal.UserText;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.units.Length;
import org.covercut.model.Problem;
import org.covercut.model.internal.Siting;
import org.covercut.model.internal.SortedSets;
import org.jspecify.annotations.Nullable;

/**
 * Merges the customers into groups, one for each set of covering sites and sign of weight, and states the
 * {@link Problem} on the groups. A plan covers all of a group or none of it, so its value is unchanged.
 *
 * <p>It takes one pass, and assumes that {@link Distances#covering} lists the sites in ascending order. Memory follows
 * the groups, of which n discs make about n² at most, and not the customers.
 */
public final class CustomerAggregation {
    private final Dataset dataset;
    private final List<Group> groups = new ArrayList<>();
    private final Map<Group, Group> bySites = new HashMap<>();
    private final Map<String, int[]> mustCover = new LinkedHashMap<>();
    private long customerCount;
    private double longest;

    /** Customers that every plan treats alike. Two groups are equal if they have the same sites and sign. */
    public static final class Group {
        private final int[] sites;
        private final boolean unwanted;
        private final String firstId;
        private long customers;
        private BigDecimal weight = BigDecimal.ZERO;

        private Group(int[] sites, Customer first) {
            this.sites = sites;
            unwanted = first.weight().signum() < 0;
            firstId = first.id();
        }

        /** The ascending sites of the dataset that cover them. The array must not be changed. */
        public int[] sites() {
            return sites;
        }

        public boolean isUnwanted() {
            return unwanted;
        }

        public long customers() {
            return customers;
        }

        public BigDecimal weight() {
            return weight;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Group group && unwanted == group.unwanted && Arrays.equals(sites, group.sites);
        }

        @Override
        public int hashCode() {
            return 2 * SortedSets.hash(sites) + (unwanted ? 1 : 0);
        }
    }

    private CustomerAggregation(Dataset dataset) {
        this.dataset = dataset;
    }

    /**
     * Makes the first pass over the customers.
     *
     * @param merging false to give each customer a group of its own, for a search that is to do without aggregation
     * @param mustCover the ids of customers who must be covered
     * @param hasReach false if the radius is yet to be found
     * @throws InputException on bad input
     */
    public static CustomerAggregation of(
            Dataset dataset, boolean merging, Set<String> mustCover, boolean hasReach, Log log) {
        CustomerAggregation aggregation = new CustomerAggregation(dataset);
        PlausibilityCheck plausibility = new PlausibilityCheck(dataset);
        aggregation.pass(merging, mustCover, (customer, sites) -> plausibility.add(customer, sites.length));
        mustCover.stream()
                .filter(id -> !aggregation.mustCover.containsKey(id))
                .findFirst()
                .ifPresent(id -> {
                    throw new InputException("--must-cover: no customer has the id " + UserText.quote(id));
                });
        plausibility.report(log, hasReach);
        log.note(Overview.of(aggregation, hasReach));
        return aggregation;
    }

    /** The same customers, merged, where every site covers this far. */
    public CustomerAggregation withRadius(BigDecimal radius) {
        CustomerAggregation other = new CustomerAggregation(dataset.withRadius(radius));
        Distances.Measured distances = other.dataset.measured();
        other.pass(
                true,
                mustCover.keySet(),
                (customer, sites) -> other.longest = distances.radiusReaching(customer, sites, other.longest));
        other.longest = Math.min(other.longest, radius.doubleValue());
        return other;
    }

    /** After {@link #withRadius}, the least radius that covers the same pairs. */
    public double longestCovered() {
        return longest;
    }

    public Set<String> mustCoverIds() {
        return mustCover.keySet();
    }

    private void pass(boolean merging, Set<String> mustCoverIds, BiConsumer<Customer, int[]> visitor) {
        dataset.customers().forEach(customer -> {
            int[] sites = dataset.distances().covering(customer);
            visitor.accept(customer, sites);
            count(new Group(sites, customer), customer.weight(), merging);
            if (!mustCoverIds.isEmpty() && mustCoverIds.contains(customer.id())) {
                mustCover.put(customer.id(), sites);
            }
        });
        bySites.clear();
    }

    public Dataset dataset() {
        return dataset;
    }

    public List<Group> groups() {
        return Collections.unmodifiableList(groups);
    }

    public boolean hasUnwanted() {
        return groups.stream().anyMatch(Group::isUnwanted);
    }

    public long customerCount() {
        return customerCount;
    }

    /**
     * Starts the problem whose sites are the candidates and whose customers are the groups, each named for its
     * first.
     *
     * @param separation how far apart open sites must be, and from existing ones; null for no such rule
     */
    public Problem.Builder toProblem(@Nullable Length separation) {
        Siting siting = new Siting();
        List<String> ids = dataset.candidateIds();
        int candidates = 0;
        for (Site site : dataset.sites()) {
            if (site.isFixed()) {
                siting.addExisting();
                continue;
            }
            siting.addCandidate(ids.get(candidates), site.cost());
            if (site.kind() == Site.Kind.REQUIRED) {
                siting.problem().require(candidates);
            }
            candidates++;
        }
        Set<String> taken = new HashSet<>();
        for (int index = 0; index < groups.size(); index++) {
            // Not every format has ids that differ.
            long others = groups.get(index).customers - 1;
            String id = groups.get(index).firstId + (others == 0 ? "" : " and " + others + " more");
            while (!taken.add(id)) {
                id += " #" + index;
            }
            siting.addCustomer(id, groups.get(index).weight, groups.get(index).sites);
        }
        mustCover.forEach(siting::mustCover);
        if (separation != null && separation.value().signum() > 0) {
            siting.keepApart(dataset.distances().sitesCloserThan(separation));
        }
        return siting.problem();
    }

    private void count(Group single, BigDecimal weight, boolean merging) {
        Group known = merging ? bySites.putIfAbsent(single, single) : null;
        if (known == null) {
            groups.add(single);
        }
        Group group = known == null ? single : known;
        group.customers++;
        group.weight = group.weight.add(weight);
        customerCount++;
    }
}
