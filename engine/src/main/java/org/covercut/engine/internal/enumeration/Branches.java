package org.covercut.engine.internal.enumeration;

/**
 * The children of a partial plan: which sites of its {@link Shortlist} are tried next, and which may follow each.
 *
 * <p>Each site has a ceiling such that a set adds at most the sum of its ceilings. Sites whose ceilings cannot meet the
 * need among themselves are <i>deferred</i>: a better plan must hold some other site, so only those are branched on, in
 * the list's order. A branch is followed by the sites of later branches and by all deferred ones. Maximum-clique
 * solvers narrow their branching in the same way.
 */
final class Branches {
    // A site's turn is its place in the list, or one of these.
    private static final int DROPPED = -1;
    private static final int DEFERRED = Integer.MAX_VALUE;

    private final PackedModel packed;
    private final Shortlist shortlist;
    private final long[] ceilings;
    private final int[] turns;
    private final long[] missing;
    private final TopValues topHopes;
    private final TopValues topCeilings;
    // The branches, last first.
    private final int[] places;
    private final long[] bounds;
    private int count;
    private int firstDeferred;

    /** For sets of at most {@code most} sites. */
    Branches(PackedModel packed, Shortlist shortlist, int most) {
        this.packed = packed;
        this.shortlist = shortlist;
        ceilings = new long[packed.siteCount()];
        turns = new int[packed.siteCount()];
        missing = new long[packed.wordCount];
        topHopes = new TopValues(Math.max(0, most - 1));
        topCeilings = new TopValues(Math.max(0, most - 1));
        places = new int[packed.siteCount()];
        bounds = new long[packed.siteCount()];
    }

    int count() {
        return count;
    }

    /** Where the branch's site stands in the shortlist. */
    int place(int branch) {
        return places[count - 1 - branch];
    }

    /** No set of this branch adds more. */
    long bound(int branch) {
        return bounds[count - 1 - branch];
    }

    /** Whether the site at this place may join the branch's site. */
    boolean follows(int place, int branch) {
        return turns[place] > place(branch);
    }

    /** No site before this place follows the branch. */
    int firstFollower(int branch) {
        return Math.min(firstDeferred, place(branch) + 1);
    }

    /** Chooses branches that hold every set that adds more than need, with the hopes as ceilings. */
    void chooseByHope(long[] uncovered, long need) {
        resetCeilings();
        choose(uncovered, need);
    }

    /** The same with ceilings lowered by pairing customers. Returns the work of that. */
    long chooseByPairing(Pairing pairing, long[] uncovered, long need) {
        resetCeilings();
        long work = pairing.lower(ceilings, evenShare(need), shortlist, uncovered);
        choose(uncovered, need);
        return work;
    }

    private void resetCeilings() {
        for (int place = 0; place < shortlist.size(); place++) {
            ceilings[place] = shortlist.hope(place);
        }
    }

    /** The highest ceiling with which no allowed number of sites adds more than need. */
    private long evenShare(long need) {
        return Math.floorDiv(need, sharers(need));
    }

    private int sharers(long need) {
        return Math.max(1, need >= 0 ? shortlist.most() : shortlist.fewest());
    }

    private void choose(long[] uncovered, long need) {
        topCeilings.clear();
        for (int place = 0; place < shortlist.size(); place++) {
            topCeilings.add(ceilings[place]);
        }
        int others = shortlist.fewest() - 1;
        long leastCeiling = need - topCeilings.bestSum(others);
        topCeilings.clear();
        topHopes.clear();
        System.arraycopy(uncovered, 0, missing, 0, missing.length);
        defer(need, leastCeiling);
        count = 0;
        for (int place = shortlist.size() - 1; place >= 0; place--) {
            if (turns[place] == place) {
                long byHope = shortlist.gain(place) + topHopes.bestSum(others);
                long bound = Math.min(byHope, ceilings[place] + topCeilings.bestSum(others));
                addFollower(place);
                if (bound > need && coversAllMusts()) {
                    places[count] = place;
                    bounds[count++] = bound;
                }
            }
        }
    }

    /** Defers the sites within their even share, and the least hopeful others as far as the remainder allows. */
    private void defer(long need, long leastCeiling) {
        long share = evenShare(need);
        long remainder = Math.floorMod(need, sharers(need));
        firstDeferred = shortlist.size();
        for (int place = shortlist.size() - 1; place >= 0; place--) {
            long excess = Math.max(0, ceilings[place] - share);
            if (ceilings[place] <= leastCeiling) {
                turns[place] = DROPPED;
            } else if (excess <= remainder) {
                remainder -= excess;
                turns[place] = DEFERRED;
                firstDeferred = place;
                addFollower(place);
            } else {
                turns[place] = place;
            }
        }
    }

    private void addFollower(int place) {
        topHopes.add(shortlist.hope(place));
        topCeilings.add(ceilings[place]);
        for (int word = packed.firstMustWord; word < missing.length; word++) {
            missing[word] &= ~packed.customersOf[shortlist.site(place)][word];
        }
    }

    private boolean coversAllMusts() {
        for (int word = packed.firstMustWord; word < missing.length; word++) {
            if (missing[word] != 0) {
                return false;
            }
        }
        return true;
    }
}
