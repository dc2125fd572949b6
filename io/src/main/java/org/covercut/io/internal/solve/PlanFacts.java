package org.covercut.io.internal.solve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.covercut.io.internal.aggregation.CustomerAggregation;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Site;
import org.covercut.io.internal.output.Coverage;
import org.covercut.io.internal.output.Uncovered;
import org.covercut.model.Band;
import org.covercut.model.Contribution;
import org.covercut.model.Plan;
import org.covercut.model.Problem;

/**
 * What the outputs tell of a plan. A sweep keeps one for each step.
 *
 * @param sites of the problem, by their numbers
 * @param contributions of the plan's sites, with the facilities that could have closed
 * @param openByGroup how many new sites each group has
 * @param byBand the customers whose nearest site is in each band
 */
public record PlanFacts(
        Plan plan,
        Problem problem,
        Dataset dataset,
        List<Site> sites,
        Coverage coverage,
        Uncovered uncovered,
        List<Contribution> contributions,
        Map<Constraints.Group, Long> openByGroup,
        Map<Band, Coverage.Tally> byBand,
        boolean relocates) {
    /** Of distance; empty if the input names none. */
    public String unit() {
        return dataset.distances().unit();
    }

    /** Of the new sites. */
    public BigDecimal cost() {
        return coverage.openSites().stream().map(Site::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public static PlanFacts of(LoadedProblem loaded, Plan plan) {
        Set<Integer> open = Arrays.stream(plan.sites()).boxed().collect(Collectors.toSet());
        Map<Constraints.Group, Long> openByGroup = new LinkedHashMap<>();
        loaded.constraints()
                .groups()
                .forEach(group -> openByGroup.put(
                        group, group.sites().stream().filter(open::contains).count()));
        Map<Band, Coverage.Tally> byBand = new LinkedHashMap<>();
        Coverage.Tally inner = new Coverage.Tally(0, BigDecimal.ZERO);
        for (Map.Entry<Band, CustomerAggregation> band : loaded.bands().entrySet()) {
            Coverage coverage = Coverage.of(band.getValue(), plan);
            Coverage.Tally within =
                    coverage.wanted().covered().plus(coverage.unwanted().covered());
            byBand.put(
                    band.getKey(),
                    new Coverage.Tally(
                            within.customers() - inner.customers(),
                            within.weight().subtract(inner.weight())));
            inner = within;
        }
        return new PlanFacts(
                plan,
                loaded.problem(),
                loaded.dataset(),
                loaded.sites(),
                Coverage.of(loaded.aggregation(), plan),
                Uncovered.of(loaded.aggregation(), loaded.problem(), plan),
                Contribution.of(loaded.problem(), plan),
                openByGroup,
                byBand,
                loaded.constraints().relocations().isPresent());
    }
}
