package org.covercut.io.internal.dataset;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covercut.model.Plan;
import org.covercut.model.internal.geometry.Surface;

/**
 * What the input files say.
 *
 * @param sites the candidates and the existing facilities, numbered from 0
 * @param ground where the points lie, if sites and customers all have one
 * @param sitesToOpen if the file names a number
 */
public record Dataset(
        List<Site> sites, Customers customers, Distances distances, Optional<Ground> ground, OptionalInt sitesToOpen) {

    public static final String MOVABLE_MARK = " (existing)";

    public Optional<Surface> surface() {
        return ground.map(Ground::surface);
    }
    /** The numbers of the sites that a plan decides on. A problem numbers them by their place here. */
    public int[] candidates() {
        return IntStream.range(0, sites.size())
                .filter(site -> !sites.get(site).isFixed())
                .toArray();
    }

    /** The numbers of the facilities that are there today. */
    public int[] existing() {
        return IntStream.range(0, sites.size())
                .filter(site -> sites.get(site).existing())
                .toArray();
    }

    /** The candidates' ids. A facility that may close gets a mark if a new site has its id too, as row numbers may. */
    public List<String> candidateIds() {
        boolean hasMovable = sites.stream().anyMatch(site -> site.kind() == Site.Kind.MOVABLE);
        Set<String> taken = sites.stream()
                .filter(site -> hasMovable && !site.existing())
                .map(Site::id)
                .collect(Collectors.toSet());
        return sites.stream()
                .filter(site -> !site.isFixed())
                .map(site -> site.existing() && taken.contains(site.id()) ? site.id() + MOVABLE_MARK : site.id())
                .toList();
    }

    /** The ascending numbers of the plan's sites and the facilities that cannot close. */
    public int[] serving(Plan plan) {
        int[] candidates = candidates();
        return IntStream.concat(
                        Arrays.stream(plan.sites()).map(site -> candidates[site]),
                        IntStream.range(0, sites.size())
                                .filter(site -> sites.get(site).isFixed()))
                .sorted()
                .toArray();
    }

    /** The same where the existing facilities may close. */
    public Dataset withMovableFacilities() {
        return new Dataset(
                sites.stream().map(Site::asMovableIfExisting).toList(), customers, distances, ground, sitesToOpen);
    }

    /** The same where every site covers this far. The distances must be {@link Distances.Measured}. */
    public Dataset withRadius(BigDecimal radius) {
        return new Dataset(
                sites.stream().map(site -> site.withRadius(radius)).toList(),
                customers,
                measured().withRadius(radius),
                ground,
                sitesToOpen);
    }

    public Distances.Measured measured() {
        return (Distances.Measured) distances;
    }

    public Dataset with(Customers others) {
        return new Dataset(sites, others, distances, ground, sitesToOpen);
    }
}
