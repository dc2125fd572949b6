package org.covercut.engine.internal.enumeration;

import org.covercut.model.internal.Model;

/**
 * A node of the enumeration: the sites opened so far, and the {@link Shortlist} of those that may follow. One object
 * serves all nodes of its depth in turn, and only reads its parent.
 */
final class PartialPlan {
    private static final long NO_NEED = Shortlist.IMPOSSIBLE / 2;
    /** With fewer sites to come, trying every branch is quicker than pairing customers to rule some out. */
    private static final int FEWEST_SITES_FOR_PAIRING = 4;
    // The work clock, in about nanoseconds.
    private static final int STEP_WORK = 25;
    private static final int PREVIEW_WORK = 2;
    private static final int CUSTOMER_WORK = 10;
    private static final int LISTING_WORK = 5;

    private final PackedModel packed;
    private final int fewestMore;
    private final int mostMore;
    private final long[] hopes;
    private final long[] harms;
    private final long[] uncovered;
    private final long[] justCovered;
    private final boolean[] barred;
    private final Shortlist shortlist;
    private final Branches branches;
    private int site = -1;
    private int firstSite = -1;
    private long value;
    private long budgetLeft;
    private long work;

    private PartialPlan(PackedModel packed, int fewestMore, int mostMore) {
        this.packed = packed;
        this.fewestMore = fewestMore;
        this.mostMore = mostMore;
        hopes = packed.hopes.clone();
        harms = packed.harms.clone();
        uncovered = packed.everyone.clone();
        justCovered = new long[packed.wordCount];
        barred = new boolean[packed.siteCount()];
        shortlist = new Shortlist(hopes, harms);
        branches = new Branches(packed, shortlist, mostMore);
    }

    /** The plan with no site, whose shortlist holds every site that the budget allows. */
    static PartialPlan empty(PackedModel packed, Model model, int maxOpen) {
        PartialPlan empty = new PartialPlan(packed, model.rules().minOpen(), maxOpen);
        empty.value = model.offset();
        empty.budgetLeft = model.rules().budget();
        empty.shortlist.reset(empty.fewestToAdd(), maxOpen);
        for (int site = 0; site < packed.siteCount() && empty.fewestToAdd() <= maxOpen; site++) {
            if (packed.costs[site] <= empty.budgetLeft) {
                empty.shortlist.add(site);
            }
        }
        empty.shortlist.finish(NO_NEED);
        empty.branches.chooseByHope(empty.uncovered, NO_NEED);
        return empty;
    }

    /** An object for the nodes one level down. */
    PartialPlan newChild() {
        return new PartialPlan(packed, fewestMore - 1, mostMore - 1);
    }

    /** The site that was opened last, by its number in the model. */
    int lastModelSite() {
        return packed.modelSites[site];
    }

    long value() {
        return value;
    }

    Branches branches() {
        return branches;
    }

    /** Whether the sites opened so far are an allowed plan. */
    boolean isComplete() {
        boolean complete = fewestMore <= 0 && mostMore >= 0;
        for (int word = packed.firstMustWord; word < packed.wordCount; word++) {
            complete &= uncovered[word] == 0;
        }
        return complete;
    }

    /** Returns the work done since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    /** Becomes the parent's plan plus the site of this branch. */
    void open(PartialPlan parent, int branch) {
        int place = parent.branches.place(branch);
        site = parent.shortlist.site(place);
        firstSite = parent.firstSite < 0 ? site : parent.firstSite;
        value = parent.value + parent.shortlist.gain(place);
        budgetLeft = parent.budgetLeft - packed.costs[site];
        long[] customers = packed.customersOf[site];
        for (int word = 0; word < customers.length; word++) {
            justCovered[word] = parent.uncovered[word] & customers[word];
            uncovered[word] = parent.uncovered[word] & ~customers[word];
        }
        work += STEP_WORK + customers.length;
    }

    /** After {@link #open}, chooses the branches. False if no further sites can take the value past the cutoff. */
    boolean expand(PartialPlan parent, int branch, long cutoff, Pairing pairing) {
        long need = cutoff - value;
        if (mostMore == 0 || !hasLeader(parent, branch, need)) {
            return false;
        }
        discount(parent.hopes, hopes, 0, packed.firstNegativeWord);
        discount(parent.harms, harms, packed.firstNegativeWord, packed.firstMustWord);
        inheritSites(parent, branch);
        work += (long) LISTING_WORK * shortlist.size();
        shortlist.finish(need);
        if (!shortlist.mayExceed(need)) {
            return false;
        }
        work += (long) LISTING_WORK * shortlist.size();
        if (mostMore < FEWEST_SITES_FOR_PAIRING) {
            branches.chooseByHope(uncovered, need);
        } else {
            work += branches.chooseByPairing(pairing, uncovered, need);
        }
        return true;
    }

    /**
     * A quick test that settles most nodes. The site with the highest hope h in a set of t sites bounds the set by
     * t · h − its harm. Hopes only fall, so few of the parent's sites can be that leader, and bit counts bound theirs.
     */
    private boolean hasLeader(PartialPlan parent, int branch, long need) {
        Shortlist candidates = parent.shortlist;
        for (int place = parent.branches.firstFollower(branch); place < candidates.size(); place++) {
            int leader = candidates.site(place);
            if (allAt(parent.hopes[leader]) <= need) {
                return false;
            }
            if (!parent.branches.follows(place, branch)) {
                continue;
            }
            long[] customers = packed.customersOf[leader];
            long hope = parent.hopes[leader] - overlap(customers, packed.lightest, 0, packed.firstNegativeWord);
            if (allAt(hope) > need) {
                long spared = overlap(customers, packed.heaviest, packed.firstNegativeWord, packed.firstMustWord);
                if (allAt(hope) - Math.max(0, parent.harms[leader] - spared) > need) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The most that the further sites add if none has a higher hope than this. */
    private long allAt(long hope) {
        return hope * (hope > 0 ? mostMore : fewestToAdd());
    }

    private long overlap(long[] customers, long[] wordWeights, int fromWord, int toWord) {
        long weight = 0;
        for (int word = fromWord; word < toWord; word++) {
            weight += Long.bitCount(customers[word] & justCovered[word]) * wordWeights[word];
        }
        work += PREVIEW_WORK + toWord - fromWord;
        return weight;
    }

    /** Takes the customers just covered out of each site's sum. Sites before the plan's first never come up again. */
    private void discount(long[] before, long[] after, int fromWord, int toWord) {
        int first = firstSite;
        System.arraycopy(before, first, after, first, before.length - first);
        for (int word = fromWord; word < toWord; word++) {
            for (long bits = justCovered[word]; bits != 0; bits &= bits - 1) {
                int bit = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                long weight = packed.weights[bit];
                int[] sites = packed.sitesOf[bit];
                int k = 0;
                while (k < sites.length && sites[k] > first) {
                    after[sites[k++]] -= weight;
                }
                work += CUSTOMER_WORK + k / 2;
            }
        }
    }

    private void inheritSites(PartialPlan parent, int branch) {
        Shortlist candidates = parent.shortlist;
        int from = parent.branches.firstFollower(branch);
        for (int other : packed.conflicts[site]) {
            barred[other] = true;
        }
        shortlist.reset(fewestToAdd(), mostMore);
        for (int place = from; place < candidates.size(); place++) {
            int next = candidates.site(place);
            if (parent.branches.follows(place, branch) && !barred[next] && packed.costs[next] <= budgetLeft) {
                shortlist.add(next);
            }
        }
        for (int other : packed.conflicts[site]) {
            barred[other] = false;
        }
        work += 2L * (candidates.size() - from) + packed.conflicts[site].length;
    }

    private int fewestToAdd() {
        return Math.max(fewestMore, 1);
    }
}
