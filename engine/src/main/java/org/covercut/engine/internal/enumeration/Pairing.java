package org.covercut.engine.internal.enumeration;

import java.util.Arrays;

/**
 * Lowers the sites' ceilings from their hopes, by setting negative customers against positive ones.
 *
 * <p>The two-customer inequality x_j ≤ x_r + y(I_j \ I_r) says that a site that covers both a positive j and a negative
 * r wins nothing from the pair. So an amount of r's weight can be spent to take that amount off the ceiling of
 * <i>every</i> site that covers both, and a set still adds at most the sum of its ceilings. At the sites that r does
 * not cover, j can be paired again, as in a flower inequality. The pairs are a dual solution of the LP with those rows.
 *
 * <p>They are chosen greedily, to bring as many sites as possible down to a target. The site with the least negative
 * weight to spare goes first, and takes the pairs that help most other sites and deprive fewest. Sets of sites are
 * bitsets over the places of the shortlist whose hope is above the target. Not thread-safe.
 */
final class Pairing {
    private static final int BLOCK_WORDS = 4;
    private static final int NONE = -1;
    /** Any pairs are valid, so a huge model gets fewer rather than keep the search from its limits. */
    private static final long MAX_WORK = 20_000_000;

    private static final int PAIR_WORK = 40;

    private final PackedModel packed;
    // By customer: the weight not yet paired, and at which places.
    private final long[] amounts;
    private long[] placesOf = {};
    // By place: how much negative weight the site can still lose to other sites' pairs and reach the target.
    private final long[] spare;
    // The places above the target that can still reach it.
    private final long[] needy;
    // The current site's customers.
    private final int[] positives;
    private final int[] negatives;
    private final int[] scores;
    private final int[] partners;
    private final int[] shared;
    private int positiveCount;
    private int negativeCount;
    private int words;
    private long[] ceilings = {};
    private long target;
    private long work;

    Pairing(PackedModel packed) {
        this.packed = packed;
        int customers = packed.firstMustWord * Long.SIZE;
        amounts = new long[customers];
        spare = new long[packed.siteCount()];
        needy = new long[wordsFor(packed.siteCount())];
        positives = new int[customers];
        negatives = new int[customers];
        scores = new int[customers];
        partners = new int[customers];
        shared = new int[customers];
    }

    /** Lowers the ceilings, by place, which must be the shortlist's hopes. Returns the work done. */
    long lower(long[] ceilings, long target, Shortlist shortlist, long[] uncovered) {
        this.ceilings = ceilings;
        this.target = target;
        int head = 0;
        while (head < shortlist.size() && ceilings[head] > target) {
            head++;
        }
        work = head;
        words = wordsFor(head);
        Arrays.fill(needy, 0);
        for (int place = 0; place < head; place++) {
            spare[place] = target - shortlist.gain(place);
            needy[place >>> 6] |= spare[place] >= 0 ? 1L << place : 0;
        }
        int place = neediest();
        if (place != NONE) {
            loadCustomers(shortlist, head, uncovered);
        }
        while (place != NONE && work < MAX_WORK) {
            relieve(place, shortlist.site(place));
            place = neediest();
        }
        return work;
    }

    private static int wordsFor(int places) {
        return (PackedModel.words(places) + BLOCK_WORDS - 1) / BLOCK_WORDS * BLOCK_WORDS;
    }

    private void loadCustomers(Shortlist shortlist, int head, long[] uncovered) {
        if (placesOf.length < amounts.length * words) {
            placesOf = new long[amounts.length * words];
        }
        Arrays.fill(placesOf, 0, amounts.length * words, 0);
        for (int customer = 0; customer < amounts.length; customer++) {
            amounts[customer] = packed.weights[customer] * (uncovered[customer >>> 6] >>> customer & 1);
        }
        work += (long) amounts.length * words / 2;
        for (int place = 0; place < head; place++) {
            enter(place, packed.positivesOf[shortlist.site(place)]);
            enter(place, packed.negativesOf[shortlist.site(place)]);
        }
    }

    private void enter(int place, int[] customers) {
        for (int customer : customers) {
            placesOf[customer * words + (place >>> 6)] |= 1L << place;
        }
        work += customers.length;
    }

    private int neediest() {
        int neediest = NONE;
        long least = Long.MAX_VALUE;
        for (int word = 0; word < words; word++) {
            work += Long.bitCount(needy[word]);
            for (long bits = needy[word]; bits != 0; bits &= bits - 1) {
                int place = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                if (spare[place] <= least) {
                    least = spare[place];
                    neediest = place;
                }
            }
        }
        return neediest;
    }

    /** Pairs the site's customers until it is down to the target. Only the best stale score is brought up to date. */
    private void relieve(int place, int site) {
        positiveCount = unpaired(packed.positivesOf[site], packed.positivesOf[site].length, place, positives);
        negativeCount = unpaired(packed.negativesOf[site], packed.negativesOf[site].length, place, negatives);
        for (int k = 0; k < negativeCount; k++) {
            findPartner(k);
        }
        int best = bestNegative();
        while (true) {
            pair(partners[best], negatives[best], place);
            if (ceilings[place] <= target || work >= MAX_WORK) {
                return;
            }
            positiveCount = unpaired(positives, positiveCount, place, positives);
            if (amounts[negatives[best]] == 0) {
                negatives[best] = negatives[--negativeCount];
                scores[best] = scores[negativeCount];
            }
            best = bestNegative();
            findPartner(best);
        }
    }

    private int unpaired(int[] customers, int count, int place, int[] kept) {
        int size = 0;
        for (int k = 0; k < count; k++) {
            int customer = customers[k];
            kept[size] = customer;
            size += Long.signum(amounts[customer]) & (int) (placesOf[customer * words + (place >>> 6)] >>> place);
        }
        work += count;
        return size;
    }

    private int bestNegative() {
        int best = 0;
        for (int k = 1; k < negativeCount; k++) {
            best = scores[k] > scores[best] ? k : best;
        }
        return best;
    }

    /** Finds the positive that shares most needy sites with this negative. The score is sites helped less deprived. */
    private void findPartner(int k) {
        int reach = 0;
        Arrays.fill(shared, 0, positiveCount, 0);
        for (int word = 0; word < words; word += BLOCK_WORDS) {
            int at = negatives[k] * words + word;
            long a = placesOf[at] & needy[word];
            long b = placesOf[at + 1] & needy[word + 1];
            long c = placesOf[at + 2] & needy[word + 2];
            long d = placesOf[at + 3] & needy[word + 3];
            reach += Long.bitCount(a) + Long.bitCount(b) + Long.bitCount(c) + Long.bitCount(d);
            for (int j = 0; j < positiveCount; j++) {
                int other = positives[j] * words + word;
                shared[j] += Long.bitCount(placesOf[other] & a)
                        + Long.bitCount(placesOf[other + 1] & b)
                        + Long.bitCount(placesOf[other + 2] & c)
                        + Long.bitCount(placesOf[other + 3] & d);
            }
        }
        int helped = 0;
        int partner = NONE;
        for (int j = 0; j < positiveCount; j++) {
            if (shared[j] > helped) {
                helped = shared[j];
                partner = positives[j];
            }
        }
        partners[k] = partner;
        scores[k] = 2 * helped - reach;
        work += (long) (positiveCount + 2) * words;
    }

    /** With no positive left at the site, the negative pays for that site alone, by y_i ≤ x_r. */
    private void pair(int positive, int negative, int place) {
        long wanted = positive == NONE ? ceilings[place] - target : amounts[positive];
        long amount = Math.min(wanted, amounts[negative]);
        amounts[negative] -= amount;
        for (int word = 0; word < words; word++) {
            long reached = placesOf[negative * words + word];
            long helped;
            if (positive == NONE) {
                helped = word == place >>> 6 ? 1L << place : 0;
            } else {
                helped = reached & placesOf[positive * words + word];
                placesOf[positive * words + word] &= amount == wanted ? ~helped : -1;
            }
            settle(word, helped, reached & ~helped & needy[word], amount);
        }
        if (positive != NONE && amount < wanted) {
            amounts[positive] -= amount;
        }
        work += PAIR_WORK;
    }

    private void settle(int word, long helped, long deprived, long amount) {
        long settled = 0;
        for (long bits = helped; bits != 0; bits &= bits - 1) {
            int place = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            ceilings[place] -= amount;
            settled |= (ceilings[place] - target - 1) >>> 63 << place;
        }
        for (long bits = deprived; bits != 0; bits &= bits - 1) {
            int place = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            spare[place] -= amount;
            settled |= spare[place] >>> 63 << place;
        }
        needy[word] &= ~settled;
        work += 2L * Long.bitCount(helped | deprived);
    }
}
