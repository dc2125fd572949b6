package org.covercut.io.internal.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.output.CustomerCover;
import org.covercut.io.internal.output.Uncovered;
import org.covercut.io.internal.solve.Constraints;
import org.covercut.io.internal.solve.PlanFacts;

/** Adds up the wanted weight by group. A customer whose file gives it none counts with its nearest candidate site. */
final class GroupTable {
    private static final int MOST_ROWS = 200;

    private final PlanFacts facts;
    private final boolean customersHaveGroups;
    private final Function<Customer, Optional<Distances.Nearest>> nearest;
    private final Predicate<int[]> isCoveredToday;
    private final Map<String, Weights> byGroup = new TreeMap<>();

    private static final class Weights {
        BigDecimal all = BigDecimal.ZERO;
        BigDecimal today = BigDecimal.ZERO;
        BigDecimal covered = BigDecimal.ZERO;
    }

    GroupTable(PlanFacts facts, boolean customersHaveGroups) {
        this.facts = facts;
        this.customersHaveGroups = customersHaveGroups;
        Dataset dataset = facts.dataset();
        facts.openByGroup().keySet().forEach(group -> byGroup.put(group.name(), new Weights()));
        nearest = customersHaveGroups || byGroup.isEmpty()
                ? any -> Optional.empty()
                : dataset.distances()
                        .nearestAmong(IntStream.range(0, dataset.sites().size())
                                .filter(site -> !dataset.sites().get(site).existing()
                                        || !dataset.sites().get(site).group().isEmpty())
                                .toArray());
        isCoveredToday = Uncovered.anyOf(dataset.existing());
    }

    /** How many new sites the group may have. */
    static String range(Constraints.Group group) {
        return group.least() == group.most()
                ? "exactly " + group.least()
                : group.most() == Integer.MAX_VALUE
                        ? "at least " + group.least()
                        : group.least() == 0 ? "at most " + group.most() : group.least() + " to " + group.most();
    }

    boolean isEmpty() {
        return !customersHaveGroups && facts.openByGroup().isEmpty();
    }

    void add(CustomerCover cover) {
        if (isEmpty()) {
            return;
        }
        Customer customer = cover.customer();
        String group = nearest.apply(customer)
                .map(found -> facts.dataset().sites().get(found.site()).group())
                .orElse(customer.group());
        Weights weights = byGroup.computeIfAbsent(group, any -> new Weights());
        weights.all = weights.all.add(customer.weight());
        weights.today = isCoveredToday.test(cover.sites()) ? weights.today.add(customer.weight()) : weights.today;
        weights.covered = cover.isCovered() ? weights.covered.add(customer.weight()) : weights.covered;
    }

    String hint() {
        return (customersHaveGroups ? "" : "A customer counts in the group of the nearest candidate site.")
                + (byGroup.size() > MOST_ROWS
                        ? " These are the first " + MOST_ROWS + " of " + Markup.number(byGroup.size()) + " groups."
                        : "");
    }

    String toHtml() {
        Map<String, String> open = new HashMap<>();
        facts.openByGroup()
                .forEach((group, count) ->
                        open.put(group.name(), count + (group.isLimited() ? " (" + range(group) + ")" : "")));
        HtmlTable table = new HtmlTable(
                "Coverage by group",
                1,
                Arrays.asList(
                        "Group",
                        open.isEmpty() ? null : "New sites",
                        Words.isUnweighted(facts.coverage()) ? "Customers" : "Weight",
                        facts.coverage().existingCount() > 0 ? "Today" : null,
                        "Covered"));
        byGroup.entrySet().stream().limit(MOST_ROWS).forEach(entry -> {
            Weights weights = entry.getValue();
            boolean isNobody = weights.all.signum() == 0;
            table.add(List.of(
                    entry.getKey().isEmpty() ? "In no group" : entry.getKey(),
                    open.getOrDefault(entry.getKey(), "0"),
                    Markup.number(weights.all),
                    isNobody ? "" : Markup.percent(weights.today, weights.all),
                    isNobody ? "" : Markup.percent(weights.covered, weights.all)));
        });
        return table.toString();
    }
}
