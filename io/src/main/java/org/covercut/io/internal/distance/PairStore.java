package org.covercut.io.internal.distance;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The known distances by customer, at twelve bytes a pair. */
public final class PairStore {
    private final List<IntArrayList> keys = new ArrayList<>();
    private final List<DoubleArrayList> distances = new ArrayList<>();

    /** A site and a customer, by number. */
    public record Key(int site, int customer) {}

    /** Whether the pair covers is decided by the caller, on the exact decimals, and kept in the key's last bit. */
    public void add(int site, int customer, double distance, boolean covers) {
        grow(customer + 1);
        keys.get(customer).add(2 * site + (covers ? 1 : 0));
        distances.get(customer).add(distance);
    }

    /** Sorts the pairs, and returns one that was added with two distances, if there is any. */
    public Optional<Key> finish(int customerCount) {
        grow(customerCount);
        for (int customer = 0; customer < customerCount; customer++) {
            int[] sites = keys.get(customer).elements();
            double[] lengths = distances.get(customer).elements();
            int count = keys.get(customer).size();
            it.unimi.dsi.fastutil.Arrays.mergeSort(0, count, (a, b) -> Integer.compare(sites[a], sites[b]), (a, b) -> {
                IntArrays.swap(sites, a, b);
                DoubleArrays.swap(lengths, a, b);
            });
            for (int k = 1; k < count; k++) {
                if (sites[k] / 2 == sites[k - 1] / 2 && (lengths[k] != lengths[k - 1] || sites[k] != sites[k - 1])) {
                    return Optional.of(new Key(sites[k] / 2, customer));
                }
            }
        }
        return Optional.empty();
    }

    /** Once finished, the place of the site among the customer's pairs; negative if it has none, or no distance. */
    public int find(int site, int customer) {
        int place = firstFrom(site, customer);
        return place < size(customer) && site(customer, place) == site && Double.isFinite(distance(customer, place))
                ? place
                : -1;
    }

    /** Once finished, gives a distance to a pair that has none. */
    public void insert(int site, int customer, double distance, boolean covers) {
        int place = firstFrom(site, customer);
        if (place == size(customer) || site(customer, place) != site) {
            keys.get(customer).add(place, 0);
            distances.get(customer).add(place, 0);
        }
        keys.get(customer).set(place, 2 * site + (covers ? 1 : 0));
        distances.get(customer).set(place, distance);
    }

    private int firstFrom(int site, int customer) {
        int place = Arrays.binarySearch(keys.get(customer).elements(), 0, size(customer), 2 * site);
        return place < 0 ? -place - 1 : place;
    }

    public int size(int customer) {
        return keys.get(customer).size();
    }

    /** The site of one of the customer's pairs, which stand in ascending order of it. */
    public int site(int customer, int place) {
        return keys.get(customer).getInt(place) / 2;
    }

    public boolean covers(int customer, int place) {
        return keys.get(customer).getInt(place) % 2 == 1;
    }

    public double distance(int customer, int place) {
        return distances.get(customer).getDouble(place);
    }

    private void grow(int customerCount) {
        while (keys.size() < customerCount) {
            keys.add(new IntArrayList(2));
            distances.add(new DoubleArrayList(2));
        }
    }
}
