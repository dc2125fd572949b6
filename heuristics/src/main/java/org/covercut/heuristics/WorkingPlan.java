package org.covercut.heuristics;

import java.util.Arrays;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.SiteRules;

/**
 * A plan that changes a site at a time, and knows at all times what each closed site would add to it.
 *
 * <p>A customer that must be covered carries a bonus, which steers the search toward it and adds the same amount to
 * the value of every allowed plan.
 */
final class WorkingPlan {
    static final int NO_SITE = -1;

    private static final long MAX_BONUS_SUM = 1L << 60;

    private final Model model;
    private final SiteRules rules;
    private final GroupCounts groups;
    private final long[] weights;
    private final long[] gains;
    private final int[] coverCounts;
    private final int[] openConflicts;
    private final IndexedSet open;
    private int uncoveredRequired;
    private long value;
    private long cost;
    private long work;

    WorkingPlan(Model model) {
        this.model = model;
        rules = model.rules();
        groups = new GroupCounts(rules.groups());
        weights = new long[model.customerCount()];
        long total = 1;
        for (int column = 0; column < model.columnCount(); column++) {
            total += Math.abs(model.columnWeight(column));
        }
        long bonus = Math.min(total, MAX_BONUS_SUM / (weights.length + 1));
        for (int customer = 0; customer < weights.length; customer++) {
            weights[customer] = model.weight(customer) + (model.mustCover(customer) ? bonus : 0);
            uncoveredRequired += model.mustCover(customer) ? 1 : 0;
        }
        gains = new long[model.siteCount()];
        for (int site = 0; site < gains.length; site++) {
            long gain = model.siteWeight(site);
            for (int customer : model.customersOf(site)) {
                gain += weights[customer];
            }
            gains[site] = gain;
            work += model.customersOf(site).length;
        }
        coverCounts = new int[weights.length];
        openConflicts = new int[gains.length];
        open = new IndexedSet(gains.length);
    }

    Model model() {
        return model;
    }

    int size() {
        return open.size();
    }

    /** One of the open sites, which stand in no particular order. */
    int siteAt(int place) {
        return open.get(place);
    }

    /** The open sites, ascending. */
    int[] sites() {
        work += size();
        return open.sorted();
    }

    /** The objective up to a constant that all allowed plans share. */
    long value() {
        return value;
    }

    long weight(int customer) {
        return weights[customer];
    }

    /** What opening this closed site would add. */
    long gain(int site) {
        return gains[site];
    }

    boolean isOpen(int site) {
        return open.contains(site);
    }

    int coverCount(int customer) {
        return coverCounts[customer];
    }

    boolean isCoveredOnce(int customer) {
        return coverCounts[customer] == 1;
    }

    /** How many open sites keep this one from opening. */
    int openConflicts(int site) {
        return openConflicts[site];
    }

    long budgetLeft() {
        return rules.budget() - cost;
    }

    GroupCounts groups() {
        return groups;
    }

    /** Whether the site is closed, and no rule keeps it so. The last places are held for the groups that lack sites. */
    boolean fits(int site) {
        return !isOpen(site)
                && openConflicts[site] == 0
                && rules.costs()[site] <= budgetLeft()
                && groups.allowSwap(site, NO_SITE)
                && (groups.shortfall() == 0 || size() + groups.shortfall() < rules.maxOpen() || groups.isNeeded(site));
    }

    /** Whether the site {@link #fits} once the leaving site has closed, which may be {@link #NO_SITE}. */
    boolean canReplace(int site, int leaving) {
        if (leaving == NO_SITE) {
            return fits(site);
        }
        return !isOpen(site)
                && rules.costs()[site] - rules.costs()[leaving] <= budgetLeft()
                && keepsApart(site, leaving);
    }

    /** Whether the groups allow the swap, and no open site but the leaving one conflicts with this one. */
    boolean keepsApart(int site, int leaving) {
        int blockers = openConflicts[site];
        return (blockers == 0 || (blockers == 1 && Arrays.binarySearch(rules.conflicts()[leaving], site) >= 0))
                && groups.allowSwap(site, leaving);
    }

    /** Whether the plan is allowed, given that no two of its sites conflict. */
    boolean isAllowed() {
        return size() >= rules.minOpen()
                && size() <= rules.maxOpen()
                && cost <= rules.budget()
                && uncoveredRequired == 0
                && groups.areMet();
    }

    void open(int site) {
        open.add(site);
        change(site, 1);
    }

    void close(int site) {
        open.remove(site);
        change(site, -1);
    }

    /** Becomes the plan with these ascending sites, touching only the sites that differ. */
    void moveTo(int... target) {
        for (int place = size() - 1; place >= 0; place--) {
            if (Arrays.binarySearch(target, siteAt(place)) < 0) {
                close(siteAt(place));
            }
        }
        for (int site : target) {
            if (!isOpen(site)) {
                open(site);
            }
        }
        work += 4L * target.length;
    }

    long work() {
        return work;
    }

    void charge(long entries) {
        work += entries;
    }

    private void change(int site, int step) {
        value += step * model.siteWeight(site);
        cost += step * rules.costs()[site];
        groups.change(site, step);
        for (int other : rules.conflicts()[site]) {
            openConflicts[other] += step;
        }
        int countWhenFlipped = step > 0 ? 1 : 0;
        for (int customer : model.customersOf(site)) {
            coverCounts[customer] += step;
            if (coverCounts[customer] == countWhenFlipped) {
                flip(customer, step);
            }
        }
        work += 1L + model.customersOf(site).length + rules.conflicts()[site].length;
    }

    private void flip(int customer, int step) {
        long won = step * weights[customer];
        value += won;
        uncoveredRequired -= model.mustCover(customer) ? step : 0;
        for (int site : model.sitesOf(customer)) {
            gains[site] -= won;
        }
        work += model.sitesOf(customer).length;
    }
}
