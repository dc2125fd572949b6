package org.covercut.engine.internal.node;

import java.util.List;
import org.covercut.lp.LpRow;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.SiteRules;
import org.covercut.presolve.Fixings;

/** The rows that every relaxation starts with: how many sites open, and what they may cost. The budget bounds the
 * count too, which the LP would not see by itself: it could buy a fraction of one more site. */
public final class RuleRows {
    /** Costs are cut to this many bits, downwards, so that they are exact as doubles and the row stays valid. */
    private static final int COST_BITS = 50;

    private RuleRows() {}

    public static int count(Model model) {
        return model.rules().hasBudget() ? 2 : 1;
    }

    /** The bits that are cut off each cost. */
    static int costShift(SiteRules rules) {
        return Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(rules.budget()) - COST_BITS);
    }

    public static List<LpRow> of(Model model, Fixings fixings) {
        SiteRules rules = model.rules();
        int[] sites = new int[model.siteCount()];
        double[] ones = new double[sites.length];
        for (int site = 0; site < sites.length; site++) {
            sites[site] = site;
            ones[site] = 1;
        }
        LpRow count = new LpRow(sites, ones, rules.minOpen(), rules.hasBudget() ? fixings.mostOpen() : rules.maxOpen());
        if (!rules.hasBudget()) {
            return List.of(count);
        }
        int shift = costShift(rules);
        double[] costs = new double[sites.length];
        for (int site = 0; site < sites.length; site++) {
            costs[site] = (double) (Math.min(rules.costs()[site], rules.budget() + 1) >> shift);
        }
        return List.of(count, new LpRow(sites, costs, Double.NEGATIVE_INFINITY, (double) (rules.budget() >> shift)));
    }
}
