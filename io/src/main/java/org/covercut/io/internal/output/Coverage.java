package org.covercut.io.internal.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.covercut.io.internal.aggregation.CustomerAggregation;
import org.covercut.io.internal.dataset.Site;
import org.covercut.model.Plan;

/**
 * Whom a plan covers, together with the existing facilities.
 *
 * @param wanted the customers of weight zero or more
 * @param unwanted those of negative weight
 * @param unreachable how many customers no site covers, open or not
 * @param contributions for each open or existing site, in the order of the dataset
 * @param closedSites the existing facilities that the plan closes
 */
public record Coverage(
        Share wanted, Share unwanted, long unreachable, List<Contribution> contributions, List<Site> closedSites) {
    /** Some customers, by count and by weight. */
    public record Tally(long customers, BigDecimal weight) {
        static final Tally NOBODY = new Tally(0, BigDecimal.ZERO);

        public Tally plus(Tally other) {
            return new Tally(customers + other.customers, weight.add(other.weight));
        }
    }

    /**
     * The customers of one sign: all of them, the covered ones, and those that existing facilities cover before any
     * closes.
     */
    public record Share(Tally all, Tally covered, Tally already) {
        private static final Share NOBODY = new Share(Tally.NOBODY, Tally.NOBODY, Tally.NOBODY);

        private Share plus(Tally group, boolean isCovered, boolean wasCovered) {
            return new Share(
                    all.plus(group),
                    isCovered ? covered.plus(group) : covered,
                    wasCovered ? already.plus(group) : already);
        }
    }

    /** The customers that a site covers, and by sign, those that no other covers and that would be lost with it. */
    public record Contribution(Site site, Tally covered, Tally wantedAlone, Tally unwantedAlone) {
        public Tally alone() {
            return wantedAlone.plus(unwantedAlone);
        }

        private Contribution plus(Tally group, boolean isAlone, boolean isUnwanted) {
            return new Contribution(
                    site,
                    covered.plus(group),
                    isAlone && !isUnwanted ? wantedAlone.plus(group) : wantedAlone,
                    isAlone && isUnwanted ? unwantedAlone.plus(group) : unwantedAlone);
        }
    }

    public static Coverage of(CustomerAggregation aggregation, Plan plan) {
        List<Site> sites = aggregation.dataset().sites();
        Map<Integer, Contribution> contributions = new LinkedHashMap<>();
        boolean[] serves = new boolean[sites.size()];
        for (int site : aggregation.dataset().serving(plan)) {
            contributions.put(site, new Contribution(sites.get(site), Tally.NOBODY, Tally.NOBODY, Tally.NOBODY));
            serves[site] = true;
        }
        boolean[] exists = new boolean[sites.size()];
        IntStream.range(0, exists.length)
                .forEach(site -> exists[site] = sites.get(site).existing());
        List<Site> closed = IntStream.range(0, exists.length)
                .filter(site -> exists[site] && !serves[site])
                .mapToObj(sites::get)
                .toList();
        Share wanted = Share.NOBODY;
        Share unwanted = Share.NOBODY;
        long unreachable = 0;
        IntArrayList serving = new IntArrayList();
        for (CustomerAggregation.Group group : aggregation.groups()) {
            serving.clear();
            boolean wasCovered = false;
            for (int site : group.sites()) {
                wasCovered |= exists[site];
                if (serves[site]) {
                    serving.add(site);
                }
            }
            Tally tally = new Tally(group.customers(), group.weight());
            for (int k = 0; k < serving.size(); k++) {
                Contribution before = Objects.requireNonNull(contributions.get(serving.getInt(k)));
                contributions.put(serving.getInt(k), before.plus(tally, serving.size() == 1, group.isUnwanted()));
            }
            if (group.isUnwanted()) {
                unwanted = unwanted.plus(tally, !serving.isEmpty(), wasCovered);
            } else {
                wanted = wanted.plus(tally, !serving.isEmpty(), wasCovered);
            }
            unreachable += group.sites().length == 0 ? group.customers() : 0;
        }
        return new Coverage(wanted, unwanted, unreachable, List.copyOf(contributions.values()), closed);
    }

    /** The sites that the plan opens. */
    public List<Site> openSites() {
        return contributions.stream()
                .map(Contribution::site)
                .filter(site -> !site.existing())
                .toList();
    }

    public int existingCount() {
        return contributions.size() - openSites().size() + closedSites.size();
    }
}
