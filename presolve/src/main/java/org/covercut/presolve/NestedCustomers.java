package org.covercut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.SortedSets;

/**
 * Finds, among a group of customers, those whose sites all lie in a given set.
 *
 * <p>Each member is filed under its rarest site, so a query tests only the members filed under the sites of the set.
 * A member's sites are held as the nonzero words of a bitset, so memory follows the coverage and not sites × customers.
 * Members with fewer than two sites are left out, as no row gains from them. Not thread-safe.
 */
final class NestedCustomers {
    private final Model model;
    // A member's rank is its place here: most sites first, then by number.
    private final int[] members;
    private final int[][] ranksByRarestSite;
    private final int[] firstWord;
    private final IntArrayList wordNumbers = new IntArrayList();
    private final LongArrayList words = new LongArrayList();
    private final long[] container;

    NestedCustomers(Model model, IntPredicate isMember) {
        this.model = model;
        members = IntStream.range(0, model.customerCount())
                .filter(customer -> isMember.test(customer) && model.sitesOf(customer).length > 1)
                .toArray();
        IntArrays.mergeSort(members, (a, b) -> model.sitesOf(b).length - model.sitesOf(a).length);
        firstWord = new int[members.length + 1];
        int[][] rarestSites = new int[members.length][];
        for (int rank = 0; rank < members.length; rank++) {
            int[] sites = model.sitesOf(members[rank]);
            rarestSites[rank] = new int[] {rarest(sites)};
            appendWords(sites);
            firstWord[rank + 1] = words.size();
        }
        ranksByRarestSite = SortedSets.transpose(rarestSites, model.siteCount());
        container = new long[(model.siteCount() + 63) >>> 6];
    }

    /** The members whose sites all cover this customer too: most sites first, then by number. */
    int[] within(int customer) {
        int[] sites = model.sitesOf(customer);
        for (int site : sites) {
            container[site >>> 6] |= 1L << site;
        }
        IntArrayList found = new IntArrayList();
        for (int site : sites) {
            for (int rank : ranksByRarestSite[site]) {
                if (isContained(rank)) {
                    found.add(rank);
                }
            }
        }
        for (int site : sites) {
            container[site >>> 6] = 0;
        }
        int[] nested = found.toIntArray();
        Arrays.sort(nested);
        for (int k = 0; k < nested.length; k++) {
            nested[k] = members[nested[k]];
        }
        return nested;
    }

    /** Like {@link #within} for a member, but only those after it, so that twins never stand in for each other. */
    int[] after(int member) {
        int[] nested = within(member);
        int place = IntArrayList.wrap(nested).indexOf(member);
        return Arrays.copyOfRange(nested, place + 1, nested.length);
    }

    private boolean isContained(int rank) {
        for (int k = firstWord[rank]; k < firstWord[rank + 1]; k++) {
            if ((words.getLong(k) & ~container[wordNumbers.getInt(k)]) != 0) {
                return false;
            }
        }
        return true;
    }

    private void appendWords(int[] sites) {
        int next = 0;
        while (next < sites.length) {
            int number = sites[next] >>> 6;
            long word = 0;
            while (next < sites.length && sites[next] >>> 6 == number) {
                word |= 1L << sites[next++];
            }
            wordNumbers.add(number);
            words.add(word);
        }
    }

    private int rarest(int[] sites) {
        int rarest = sites[0];
        for (int site : sites) {
            if (model.customersOf(site).length < model.customersOf(rarest).length) {
                rarest = site;
            }
        }
        return rarest;
    }
}
