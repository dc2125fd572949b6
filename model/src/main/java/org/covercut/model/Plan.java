package org.covercut.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A set of open sites with its value and the constraints that it breaks, worked out in exact arithmetic straight from
 * the {@link Problem}. It shares no code with the search, so it is also the solver's last check. Immutable.
 */
public final class Plan {
    private final Problem problem;
    private final int[] sites;
    private final List<String> siteIds;
    private final BigDecimal objective;
    private final List<String> violations;

    private Plan(Problem problem, BitSet open) {
        this.problem = problem;
        sites = open.stream().toArray();
        siteIds = open.stream().mapToObj(problem.siteIds()::get).toList();
        objective = coveredWeight(problem, open);
        violations = List.copyOf(findViolations(problem, open));
    }

    /** Evaluates the plan that opens the sites with these numbers. */
    public static Plan of(Problem problem, int... sites) {
        BitSet open = new BitSet();
        for (int site : sites) {
            open.set(Objects.checkIndex(site, problem.siteCount()));
        }
        return new Plan(problem, open);
    }

    /**
     * Evaluates the plan that opens the sites with these ids.
     *
     * @throws IllegalArgumentException if an id is unknown
     */
    public static Plan of(Problem problem, Collection<String> siteIds) {
        return of(
                problem,
                siteIds.stream()
                        .mapToInt(id -> problem.siteNumber(id)
                                .orElseThrow(() -> new IllegalArgumentException("no site has the id " + id)))
                        .toArray());
    }

    /** The numbers of the open sites, in ascending order. */
    public int[] sites() {
        return sites.clone();
    }

    /** The ids of the open sites, in the order of {@link #sites}. */
    public List<String> siteIds() {
        return siteIds;
    }

    /** The total weight of the covered customers. */
    public BigDecimal objective() {
        return objective;
    }

    /** Whether it breaks no constraint. */
    public boolean isFeasible() {
        return violations.isEmpty();
    }

    /** Each broken constraint, in plain words. */
    public List<String> violations() {
        return violations;
    }

    /**
     * Whether an open site or an existing facility covers the customer.
     *
     * @throws IllegalArgumentException if the id is unknown
     */
    public boolean covers(String customerId) {
        return !sitesCovering(customerId).isEmpty()
                || problem.alreadyCoveredIds().contains(customerId);
    }

    /**
     * The ids of the plan's sites that cover the customer. A customer whom an existing facility covers is no part of
     * the choice, and has none.
     *
     * @throws IllegalArgumentException if the id is unknown
     */
    public List<String> sitesCovering(String customerId) {
        OptionalInt customer = problem.customerNumber(customerId);
        Problem.check(
                customer.isPresent() || problem.alreadyCoveredIds().contains(customerId),
                "no customer has the id ",
                customerId);
        return customer.stream()
                .flatMap(this::openSitesOf)
                .mapToObj(problem.siteIds()::get)
                .toList();
    }

    /**
     * The ids of all whom it {@linkplain #covers covers}, in the order added, with those of existing facilities last.
     */
    public List<String> coveredCustomerIds() {
        return Stream.concat(
                        IntStream.range(0, problem.customerCount())
                                .filter(customer ->
                                        openSitesOf(customer).findAny().isPresent())
                                .mapToObj(problem.customerIds()::get),
                        problem.alreadyCoveredIds().stream())
                .toList();
    }

    /** Two are equal if they open the sites with the same ids and have the same objective. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan plan
                && objective.compareTo(plan.objective) == 0
                && Set.copyOf(siteIds).equals(Set.copyOf(plan.siteIds));
    }

    @Override
    public int hashCode() {
        return Set.copyOf(siteIds).hashCode();
    }

    @Override
    public String toString() {
        return siteIds + " worth " + objective.toPlainString();
    }

    private IntStream openSitesOf(int customer) {
        return Arrays.stream(problem.sitesOf(customer)).filter(site -> Arrays.binarySearch(sites, site) >= 0);
    }

    private static BigDecimal coveredWeight(Problem problem, BitSet open) {
        BigDecimal total = problem.alreadyCovered();
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            for (int site : problem.sitesOf(customer)) {
                if (open.get(site)) {
                    total = total.add(problem.weight(customer));
                    break;
                }
            }
        }
        return total;
    }

    private static List<String> findViolations(Problem problem, BitSet open) {
        List<String> found = new ArrayList<>();
        List<String> ids = problem.siteIds();
        int count = open.cardinality();
        if (count < problem.minOpen() || count > problem.maxOpen()) {
            found.add(count + " sites are open" + (problem.movableCount() > 0 ? " with the existing ones" : "")
                    + ", not " + GroupLimit.range(problem.minOpen(), problem.maxOpen()));
        }
        for (GroupLimit limit : problem.groupLimits()) {
            int within = limit.countIn(open);
            if (within < limit.least() || within > limit.most()) {
                found.add(limit + " must be open, not " + within);
            }
        }
        BigDecimal cost = BigDecimal.ZERO;
        for (int site = 0; site < problem.siteCount(); site++) {
            if (!open.get(site)) {
                if (problem.isRequired(site)) {
                    found.add("required site " + ids.get(site) + " is closed");
                }
                continue;
            }
            cost = cost.add(problem.cost(site));
            if (problem.isForbidden(site)) {
                String id = ids.get(site);
                found.add(problem.whyForbidden(site)
                        .map(reason -> "site " + id + " " + reason)
                        .orElse("forbidden site " + id + " is open"));
            }
            for (int other : problem.conflictsOf(site)) {
                if (other > site && open.get(other)) {
                    found.add("sites " + ids.get(site) + " and " + ids.get(other) + " are too close together");
                }
            }
        }
        BigDecimal budget = problem.budget().orElse(cost);
        if (cost.compareTo(budget) > 0) {
            found.add("the open sites cost " + cost.toPlainString() + ", over the budget of " + budget.toPlainString());
        }
        return found;
    }
}
