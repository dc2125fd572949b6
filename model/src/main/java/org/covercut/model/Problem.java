package org.covercut.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covercut.model.internal.SortedSets;
import org.jspecify.annotations.Nullable;

/**
 * A covering location problem: open sites so that the weight of the covered customers is greatest.
 *
 * <p>Sites and customers are numbered from 0 in the order in which they were added. Immutable and thread-safe.
 */
public final class Problem {
    private final List<String> siteIds;
    private final Map<String, Integer> siteNumbers;
    private final List<BigDecimal> costs;
    private final List<String> customerIds;
    private final List<BigDecimal> weights;
    private final List<int[]> coveringSites;
    private final int[][] conflicts;
    private final BitSet required;
    private final Map<Integer, String> forbidden;
    private final BitSet movable;
    private final List<GroupLimit> groupLimits;
    private final int minOpen;
    private final int maxOpen;
    private final BigDecimal alreadyWanted;
    private final @Nullable BigDecimal budget;
    private final BigDecimal alreadyCovered;
    private final Set<String> alreadyCoveredIds;
    /** Made when first asked for, since a solve has no use for it. */
    private volatile @Nullable Map<String, Integer> customerNumbers;

    private Problem(Builder builder) {
        siteIds = List.copyOf(builder.siteIds);
        siteNumbers = new HashMap<>(builder.siteNumbers);
        movable = (BitSet) builder.movable.clone();
        List<BigDecimal> ownCosts = new ArrayList<>(builder.costs);
        movable.stream().forEach(site -> ownCosts.set(site, BigDecimal.ZERO));
        costs = List.copyOf(ownCosts);
        customerIds = List.copyOf(builder.customerIds);
        weights = List.copyOf(builder.weights);
        coveringSites = List.copyOf(builder.coveringSites);
        conflicts = new int[siteIds.size()][];
        for (int site = 0; site < conflicts.length; site++) {
            int[] others = SortedSets.of(builder.conflicts.get(site).toIntArray());
            conflicts[site] = movable.get(site)
                    ? Arrays.stream(others).filter(other -> !movable.get(other)).toArray()
                    : others;
        }
        required = (BitSet) builder.required.clone();
        forbidden = Map.copyOf(builder.forbidden);
        groupLimits = List.copyOf(builder.groupLimits);
        int existing = movable.cardinality();
        minOpen = builder.minOpen == Builder.NO_LIMIT ? 0 : plus(builder.minOpen, existing);
        maxOpen = builder.maxOpen == Builder.NO_LIMIT ? siteIds.size() : plus(builder.maxOpen, existing);
        alreadyWanted = builder.alreadyWanted;
        budget = builder.budget;
        alreadyCovered = builder.alreadyCovered;
        alreadyCoveredIds = new LinkedHashSet<>(builder.coveredIds);
    }

    /** Starts a problem with no sites, no customers and no limit on how many sites open. */
    public static Builder builder() {
        return new Builder();
    }

    /** How many sites there are. */
    public int siteCount() {
        return siteIds.size();
    }

    /** How many customers there are. */
    public int customerCount() {
        return customerIds.size();
    }

    /** The ids of the sites, by site number. */
    public List<String> siteIds() {
        return siteIds;
    }

    /** The number of the site with this id, if there is one. */
    public OptionalInt siteNumber(String id) {
        Integer site = siteNumbers.get(id);
        return site == null ? OptionalInt.empty() : OptionalInt.of(site);
    }

    /** The ids of the customers, by customer number. */
    public List<String> customerIds() {
        return customerIds;
    }

    /** The number of the customer with this id, if there is one. */
    public OptionalInt customerNumber(String id) {
        Map<String, Integer> numbers = customerNumbers;
        if (numbers == null) {
            numbers = IntStream.range(0, customerCount()).boxed().collect(Collectors.toMap(customerIds::get, k -> k));
            customerNumbers = numbers;
        }
        Integer customer = numbers.get(id);
        return customer == null ? OptionalInt.empty() : OptionalInt.of(customer);
    }

    /** What covering the customer is worth; negative where coverage is unwanted. */
    public BigDecimal weight(int customer) {
        return weights.get(customer);
    }

    /** What opening the site takes from the budget. */
    public BigDecimal cost(int site) {
        return costs.get(site);
    }

    /** The sites that cover the customer, in ascending order. */
    public int[] sitesCovering(int customer) {
        return coveringSites.get(customer).clone();
    }

    /** The sites that may not be open together with this one, in ascending order. */
    public int[] conflictsOf(int site) {
        return conflicts[site].clone();
    }

    /** Whether every plan must open the site. */
    public boolean isRequired(int site) {
        return required.get(site);
    }

    /** Whether no plan may open the site. */
    public boolean isForbidden(int site) {
        return forbidden.containsKey(site);
    }

    /** The reason that the site was forbidden with; empty if it is not, or none was given. */
    public Optional<String> whyForbidden(int site) {
        return Optional.ofNullable(forbidden.get(site)).filter(reason -> !reason.isEmpty());
    }

    /** Whether the site is an existing facility that may close; see {@link Builder#relocate}. */
    public boolean isMovable(int site) {
        return movable.get(site);
    }

    /** How many sites are {@linkplain #isMovable movable}. {@link #minOpen} and {@link #maxOpen} count them in. */
    public int movableCount() {
        return movable.cardinality();
    }

    /** The limits on groups of sites, with those that say whom to cover and how many facilities may move. */
    public List<GroupLimit> groupLimits() {
        return groupLimits;
    }

    /** The fewest sites that a plan may open. */
    public int minOpen() {
        return minOpen;
    }

    /** The most sites that a plan may open. */
    public int maxOpen() {
        return maxOpen;
    }

    /** The most that the open sites may cost together, if there is such a limit. */
    public Optional<BigDecimal> budget() {
        return Optional.ofNullable(budget);
    }

    /** The weight that counts toward every plan, as that of customers whom existing facilities cover. */
    public BigDecimal alreadyCovered() {
        return alreadyCovered;
    }

    /** All positive weight, covered already or not, and within reach or not. */
    public BigDecimal wantedWeight() {
        return weights.stream().filter(weight -> weight.signum() > 0).reduce(alreadyWanted, BigDecimal::add);
    }

    /** The positive part of {@link #alreadyCovered}. */
    public BigDecimal alreadyCoveredWanted() {
        return alreadyWanted;
    }

    Set<String> alreadyCoveredIds() {
        return alreadyCoveredIds;
    }

    /** As {@link #sitesCovering}, but the array is shared. */
    int[] sitesOf(int customer) {
        return coveringSites.get(customer);
    }

    private static int plus(int count, int more) {
        return (int) Math.min(Integer.MAX_VALUE, (long) count + more);
    }

    static void check(boolean holds, String complaint, Object culprit) {
        if (!holds) {
            throw new IllegalArgumentException(complaint + culprit);
        }
    }

    /** The shortest decimal that reads back as the number. */
    static BigDecimal decimal(double number, String meaning) {
        check(Double.isFinite(number), meaning, " must be finite");
        return BigDecimal.valueOf(number);
    }

    static BigDecimal length(double number, String meaning) {
        check(number >= 0, meaning, " must be 0 or more");
        return decimal(number, meaning);
    }

    /** Collects the parts of a problem. Its methods throw {@link IllegalArgumentException} on bad input. */
    public static final class Builder {
        private static final int NO_LIMIT = -1;

        private final List<String> siteIds = new ArrayList<>();
        private final Map<String, Integer> siteNumbers = new HashMap<>();
        private final List<BigDecimal> costs = new ArrayList<>();
        private final List<IntArrayList> conflicts = new ArrayList<>();
        private final List<String> customerIds = new ArrayList<>();
        private final Map<String, Integer> customerNumbers = new HashMap<>();
        private final Set<String> coveredIds = new LinkedHashSet<>();
        private final List<GroupLimit> groupLimits = new ArrayList<>();
        private final BitSet movable = new BitSet();
        private final List<BigDecimal> weights = new ArrayList<>();
        private final List<int[]> coveringSites = new ArrayList<>();
        private final BitSet required = new BitSet();
        private final Map<Integer, String> forbidden = new HashMap<>();
        private int minOpen = NO_LIMIT;
        private int maxOpen = NO_LIMIT;

        private BigDecimal alreadyWanted = BigDecimal.ZERO;
        private @Nullable BigDecimal budget;
        private BigDecimal alreadyCovered = BigDecimal.ZERO;

        private Builder() {}

        /** Adds a site that costs 1. */
        public Builder addSite(String id) {
            return addSite(id, BigDecimal.ONE);
        }

        /** Adds a site with its cost, which matters only under a {@link #budget}. */
        public Builder addSite(String id, BigDecimal cost) {
            check(cost.signum() >= 0, "a cost may not be negative, as is that of site ", id);
            check(
                    siteNumbers.putIfAbsent(Objects.requireNonNull(id, "id"), siteIds.size()) == null,
                    "a site id is repeated: ",
                    id);
            siteIds.add(id);
            costs.add(cost);
            conflicts.add(new IntArrayList());
            return this;
        }

        /** Adds a site whose cost is the shortest decimal that reads back as {@code cost}. */
        public Builder addSite(String id, double cost) {
            return addSite(id, decimal(cost, "the cost of site " + id));
        }

        /** Adds a customer whose weight is the shortest decimal that reads back as {@code weight}. */
        public Builder addCustomer(String id, double weight, int... sites) {
            check(Double.isFinite(weight), "a weight must be finite, unlike that of customer ", id);
            return addCustomer(id, BigDecimal.valueOf(weight), sites);
        }

        /** Adds a customer, with the ids of the sites that cover it. */
        public Builder addCustomer(String id, double weight, Collection<String> siteIds) {
            return addCustomer(
                    id, weight, siteIds.stream().mapToInt(this::number).toArray());
        }

        /** Adds a customer, with the numbers of the sites that cover it in any order. */
        public Builder addCustomer(String id, BigDecimal weight, int... sites) {
            for (int site : sites) {
                checkSite(site);
            }
            check(customerNumbers.putIfAbsent(id, customerIds.size()) == null, "a customer id is repeated: ", id);
            customerIds.add(id);
            weights.add(Objects.requireNonNull(weight, "weight"));
            coveringSites.add(SortedSets.of(sites));
            return this;
        }

        /** Adds weight that is covered whatever opens. It stands for customers of existing facilities. */
        public Builder addAlreadyCovered(BigDecimal weight) {
            alreadyCovered = alreadyCovered.add(weight);
            alreadyWanted = alreadyWanted.add(weight.max(BigDecimal.ZERO));
            return this;
        }

        /** The same for one customer, whom {@link #mustCover} may then name. */
        public Builder addAlreadyCovered(String id, BigDecimal weight) {
            coveredIds.add(id);
            return addAlreadyCovered(weight);
        }

        /** Asks for exactly {@code count} open sites. */
        public Builder openExactly(int count) {
            return openBetween(count, count);
        }

        /** Asks for {@code count} open sites or fewer. */
        public Builder openAtMost(int count) {
            openBetween(0, count);
            minOpen = NO_LIMIT;
            return this;
        }

        /** Asks for at least so many open sites, and at most so many. */
        public Builder openBetween(int least, int most) {
            check(least >= 0 && most >= 0, "the number of open sites may not be negative: ", Math.min(least, most));
            check(least <= most, "the least number of open sites is over the most: ", least);
            minOpen = least;
            maxOpen = most;

            return this;
        }

        /**
         * Asks for at least so many open sites among those with these numbers, and at most so many.
         *
         * @param name what messages call the sites, such as "the sites of the north"
         * @param most {@link Integer#MAX_VALUE} for any number
         */
        public Builder limitGroup(String name, int least, int most, int... sites) {
            check(least >= 0 && least <= most, "the least number must be from 0 to the most, for ", name);
            Arrays.stream(sites).forEach(this::checkSite);
            groupLimits.add(new GroupLimit(Objects.requireNonNull(name, "name"), sites, least, most));
            return this;
        }

        /** The same for the sites with these ids. */
        public Builder limitGroup(String name, int least, int most, Collection<String> siteIds) {
            return limitGroup(
                    name, least, most, siteIds.stream().mapToInt(this::number).toArray());
        }

        /** Lets no plan leave the customer uncovered, whatever its weight. */
        public Builder mustCover(String customerId) {
            Integer customer = customerNumbers.get(customerId);
            check(customer != null || coveredIds.contains(customerId), "no customer has the id ", customerId);
            return customer == null
                    ? this
                    : limitGroup(
                            "the sites that cover customer " + customerId,
                            1,
                            Integer.MAX_VALUE,
                            coveringSites.get(customer));
        }

        /**
         * Takes these sites for existing facilities, of which up to {@code most} may close. They cost nothing, need not
         * keep apart from each other, and come on top of the number of sites to open, so that a new site may open for
         * each that closes. A plan lists those that stay among its sites.
         */
        public Builder relocate(int most, Collection<String> existingIds) {
            check(most >= 0, "the number of facilities to move may not be negative: ", most);
            int[] sites =
                    SortedSets.of(existingIds.stream().mapToInt(this::number).toArray());
            Arrays.stream(sites).forEach(movable::set);
            return limitGroup("the existing facilities", Math.max(0, sites.length - most), Integer.MAX_VALUE, sites);
        }

        /** Limits the total cost of the open sites. */
        public Builder budget(BigDecimal limit) {
            check(limit.signum() >= 0, "the budget may not be negative: ", limit);
            budget = limit;
            return this;
        }

        /** Limits the total cost, to the shortest decimal that reads back as {@code limit}. */
        public Builder budget(double limit) {
            return budget(decimal(limit, "the budget"));
        }

        /** Makes the site part of every plan. It counts toward the number of open sites and the budget. */
        public Builder require(int site) {
            required.set(checkSite(site));
            return this;
        }

        /** Keeps the site out of every plan. */
        public Builder forbid(int site) {
            return forbid(site, "");
        }

        /**
         * Keeps the site out of every plan, for a reason that messages put after its id, such as "is in a nature
         * reserve".
         */
        public Builder forbid(int site, String reason) {
            forbidden.put(checkSite(site), Objects.requireNonNull(reason, "reason"));
            return this;
        }

        /** Lets at most one of the two sites open, as a minimum distance between open sites does. */
        public Builder keepApart(int site, int other) {
            check(checkSite(site) != checkSite(other), "a site cannot be kept apart from itself: ", site);
            conflicts.get(site).add(other);
            conflicts.get(other).add(site);
            return this;
        }

        /** Makes the site with this id part of every plan. */
        public Builder require(String siteId) {
            return require(number(siteId));
        }

        /** Keeps the site with this id out of every plan. */
        public Builder forbid(String siteId) {
            return forbid(number(siteId));
        }

        /** Lets at most one of the sites with these ids open. */
        public Builder keepApart(String siteId, String otherId) {
            return keepApart(number(siteId), number(otherId));
        }

        /** The problem as it stands. The builder may go on to make others. */
        public Problem build() {
            return new Problem(this);
        }

        Builder scaleWeights(BigDecimal factor) {
            weights.replaceAll(factor::multiply);
            alreadyCovered = alreadyCovered.multiply(factor);
            alreadyWanted = alreadyWanted.multiply(factor);
            return this;
        }

        /** The other must have the same sites. */
        void addCustomersOf(Builder other, String idSuffix) {
            for (int k = 0; k < other.weights.size(); k++) {
                addCustomer(other.customerIds.get(k) + idSuffix, other.weights.get(k), other.coveringSites.get(k));
            }
            alreadyCovered = alreadyCovered.add(other.alreadyCovered);
            alreadyWanted = alreadyWanted.add(other.alreadyWanted);
        }

        private int number(String siteId) {
            int site = siteNumbers.getOrDefault(siteId, -1);
            check(site >= 0, "no site has the id ", siteId);
            return site;
        }

        private int checkSite(int site) {
            if (site < 0 || site >= siteIds.size()) {
                throw new IllegalArgumentException("no site has the number " + site);
            }
            return site;
        }
    }
}
