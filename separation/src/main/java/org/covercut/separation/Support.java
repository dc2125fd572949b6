package org.covercut.separation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.covercut.model.internal.Model;

/**
 * A fractional point, with every customer's sites projected onto the few sites that it opens at all. Those are
 * numbered by rank, the largest y first, and each projected set is a short bitset. Immutable.
 */
public final class Support {
    /** Smaller values count as zero in the search. Rows are still built from the whole sets and checked exactly. */
    static final double NEGLIGIBLE = 1e-4;

    private final Model model;
    private final double[] point;
    private final boolean[] forced;
    private final int[] sites;
    private final double[] values;
    private final int words;
    private final long[] masks;
    private final double[] reach;
    private final CustomerIndex heads;
    private final CustomerIndex petals;

    /**
     * Projects the point.
     *
     * @param forced by customer, whether the search holds it covered
     */
    public Support(Model model, double[] point, boolean[] forced) {
        this.model = model;
        this.point = point;
        this.forced = forced;
        IntArrayList open = new IntArrayList();
        for (int site = 0; site < model.siteCount(); site++) {
            if (point[site] > NEGLIGIBLE) {
                open.add(site);
            }
        }
        sites = open.toIntArray();
        IntArrays.mergeSort(sites, new LargestFirst(point));
        values = new double[sites.length];
        words = (sites.length + 63) >>> 6;
        masks = new long[Math.multiplyExact(words, model.customerCount())];
        reach = new double[model.customerCount()];
        for (int rank = 0; rank < sites.length; rank++) {
            values[rank] = point[sites[rank]];
            for (int customer : model.customersOf(sites[rank])) {
                masks[customer * words + (rank >>> 6)] |= 1L << rank;
                reach[customer] += values[rank];
            }
        }
        heads = new CustomerIndex(this, selectHeads());
        petals = new CustomerIndex(this, selectPetals());
    }

    Model model() {
        return model;
    }

    double[] point() {
        return point;
    }

    /** x_j. */
    double covered(int customer) {
        return point[model.column(customer)];
    }

    /** Whether the objective or the search pushes x_j up. */
    boolean isWanted(int customer) {
        return model.weight(customer) > 0 || forced[customer];
    }

    /** How many sites are in the support. */
    int size() {
        return sites.length;
    }

    int site(int rank) {
        return sites[rank];
    }

    /** The y of the site with this rank. */
    double value(int rank) {
        return values[rank];
    }

    int words() {
        return words;
    }

    /** One word of the customer's projected set. */
    long mask(int customer, int word) {
        return masks[customer * words + word];
    }

    /** y(I_j). */
    double reach(int customer) {
        return reach[customer];
    }

    /** y(I_a ∩ I_b), or at least {@code enough} if it is more. */
    double shared(long[] a, int b, double enough) {
        double sum = 0;
        for (int word = 0; word < words; word++) {
            for (long bits = a[word] & mask(b, word); bits != 0 && sum < enough; bits &= bits - 1) {
                sum += values[(word << 6) + Long.numberOfTrailingZeros(bits)];
            }
        }
        return sum;
    }

    /** The customers worth bounding from above: wanted, and partly covered. */
    CustomerIndex heads() {
        return heads;
    }

    /** The customers that can bound others: unwanted, and cheaper than the sum of their sites. */
    CustomerIndex petals() {
        return petals;
    }

    private int[] selectHeads() {
        IntArrayList selected = new IntArrayList();
        for (int customer = 0; customer < reach.length; customer++) {
            if ((isWanted(customer) || NEGATIVE_HEADS)
                    && covered(customer) > topValue(customer) + NEGLIGIBLE
                    && topValue(customer) < 1 - NEGLIGIBLE) {
                selected.add(customer);
            }
        }
        return selected.toIntArray();
    }

    private static final boolean NEGATIVE_HEADS = false;
    private static final boolean POSITIVE_PETALS = false;

    private int[] selectPetals() {
        IntArrayList selected = new IntArrayList();
        for (int customer = 0; customer < reach.length; customer++) {
            if ((model.weight(customer) < 0 || POSITIVE_PETALS)
                    && covered(customer) < Math.min(1, reach[customer]) - NEGLIGIBLE) {
                selected.add(customer);
            }
        }
        return selected.toIntArray();
    }

    /** The rank of the customer's most open site, or −1 if it has none in the support. */
    int topRank(int customer) {
        for (int word = 0; word < words; word++) {
            if (mask(customer, word) != 0) {
                return (word << 6) + Long.numberOfTrailingZeros(mask(customer, word));
            }
        }
        return -1;
    }

    private double topValue(int customer) {
        int rank = topRank(customer);
        return rank < 0 ? 0 : values[rank];
    }
}
