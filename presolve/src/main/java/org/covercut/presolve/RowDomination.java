package org.covercut.presolve;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.covercut.model.internal.Model;

/**
 * Row domination as in set covering (Garfinkel and Nemhauser 1972): if j must be covered and I_j ⊆ I_k, then every
 * plan covers k too. So k goes, and its weight into the offset.
 */
public final class RowDomination {
    private static final long MOST_WORK = 200_000_000;

    private RowDomination() {}

    /** The model with the same sites and plans, at the same values, and without the dominated customers. */
    public static Renumbering reduce(Model model, BooleanSupplier stop) {
        int[] required = IntStream.range(0, model.customerCount())
                .filter(customer -> model.mustCover(customer) && model.sitesOf(customer).length > 0)
                .toArray();
        IntArrays.mergeSort(required, (a, b) -> model.sitesOf(a).length - model.sitesOf(b).length);
        boolean[] dominated = new boolean[model.customerCount()];
        long work = 0;
        for (int k = 0; k < required.length && work < MOST_WORK && !stop.getAsBoolean(); k++) {
            work += dominated[required[k]] ? 0 : markSupersets(model, required[k], dominated);
        }
        int[] kept = IntStream.range(0, dominated.length)
                .filter(customer -> !dominated[customer])
                .toArray();
        int[] origins = IntStream.concat(
                        IntStream.range(0, model.siteCount()),
                        Arrays.stream(kept).map(model::column))
                .toArray();
        if (kept.length == dominated.length) {
            return new Renumbering(model, origins);
        }
        boolean[] mustCover = new boolean[kept.length];
        for (int k = 0; k < kept.length; k++) {
            mustCover[k] = model.mustCover(kept[k]);
        }
        Model reduced = new Model(
                Arrays.stream(kept).mapToObj(model::sitesOf).toArray(int[][]::new),
                Arrays.stream(kept).mapToLong(model::weight).toArray(),
                mustCover,
                IntStream.range(0, model.siteCount())
                        .mapToLong(model::siteWeight)
                        .toArray(),
                model.offset()
                        + IntStream.range(0, dominated.length)
                                .filter(customer -> dominated[customer])
                                .mapToLong(model::weight)
                                .sum(),
                model.rules());
        return new Renumbering(reduced, origins);
    }

    /** Intersects the customers of each of its sites, until it is left alone. Returns the work. */
    private static long markSupersets(Model model, int customer, boolean[] dominated) {
        int[] sites = model.sitesOf(customer);
        int[] common = model.customersOf(sites[0]).clone();
        int size = common.length;
        long work = size;
        for (int k = 1; k < sites.length && size > 1; k++) {
            int[] others = model.customersOf(sites[k]);
            int kept = 0;
            for (int place = 0, at = 0; place < size; place++) {
                while (at < others.length && others[at] < common[place]) {
                    at++;
                }
                if (at < others.length && others[at] == common[place] && !dominated[common[place]]) {
                    common[kept++] = common[place];
                }
            }
            work += size + others.length;
            size = kept;
        }
        for (int place = 0; place < size; place++) {
            dominated[common[place]] |= common[place] != customer;
        }
        return work;
    }
}
