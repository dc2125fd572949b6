package org.covercut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.SiteRules;

/**
 * A model with the same plans as another, and new numbers.
 *
 * @param origins by column, its number before
 */
@SuppressWarnings("ArrayRecordComponent")
public record Renumbering(Model model, int[] origins) {
    /**
     * Numbers the sites and customers breadth first, as Cuthill and McKee (1969) number a sparse matrix. Neighbours
     * then lie together in memory, which on a model that outgrows the cache speeds up every loop over them.
     */
    public static Renumbering of(Model source) {
        IntArrayList sites = new IntArrayList();
        IntArrayList customers = new IntArrayList();
        traverse(source, sites, customers);
        int[] origins = sites.toIntArray();
        int[] numbers = new int[origins.length];
        for (int site = 0; site < origins.length; site++) {
            numbers[origins[site]] = site;
        }
        int[][] sitesOf = new int[customers.size()][];
        long[] weights = new long[sitesOf.length];
        boolean[] mustCover = new boolean[sitesOf.length];
        for (int customer = 0; customer < sitesOf.length; customer++) {
            sitesOf[customer] = translate(source.sitesOf(customers.getInt(customer)), numbers);
            weights[customer] = source.weight(customers.getInt(customer));
            mustCover[customer] = source.mustCover(customers.getInt(customer));
        }
        SiteRules old = source.rules();
        SiteRules rules = new SiteRules(
                old.minOpen(),
                old.maxOpen(),
                Arrays.stream(origins).mapToLong(site -> old.costs()[site]).toArray(),
                old.budget(),
                Arrays.stream(origins)
                        .mapToObj(site -> translate(old.conflicts()[site], numbers))
                        .toArray(int[][]::new),
                old.groups().onSites(origins, IntArrays.EMPTY_ARRAY));
        long[] siteWeights =
                Arrays.stream(origins).mapToLong(source::siteWeight).toArray();
        return new Renumbering(
                new Model(sitesOf, weights, mustCover, siteWeights, source.offset(), rules),
                IntStream.concat(sites.intStream(), customers.intStream().map(source::column))
                        .toArray());
    }

    private static void traverse(Model model, IntArrayList sites, IntArrayList customers) {
        boolean[] seen = new boolean[model.columnCount()];
        for (int next = 0, start = 0; next < model.siteCount(); next++) {
            while (next == sites.size()) {
                visit(start++, seen, sites);
            }
            for (int customer : model.customersOf(sites.getInt(next))) {
                if (!seen[model.column(customer)]) {
                    seen[model.column(customer)] = true;
                    customers.add(customer);
                    for (int site : model.sitesOf(customer)) {
                        visit(site, seen, sites);
                    }
                }
            }
        }
        IntStream.range(0, model.customerCount())
                .filter(customer -> !seen[model.column(customer)])
                .forEach(customers::add);
    }

    private static void visit(int site, boolean[] seen, IntArrayList sites) {
        if (!seen[site]) {
            seen[site] = true;
            sites.add(site);
        }
    }

    private static int[] translate(int[] sites, int[] numbers) {
        int[] translated = new int[sites.length];
        for (int k = 0; k < sites.length; k++) {
            translated[k] = numbers[sites[k]];
        }
        Arrays.sort(translated);
        return translated;
    }
}
