package org.covercut.io.internal.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.model.Plan;

/**
 * How a plan serves one customer. Existing facilities count as open.
 *
 * @param sites all that cover it, open or not
 * @param openSites those of them that are open
 * @param nearest the nearest open site, whether it covers or not; empty if the distance to none is known
 */
@SuppressWarnings("ArrayRecordComponent")
public record CustomerCover(Customer customer, int[] sites, int[] openSites, Optional<Distances.Nearest> nearest) {
    /** Makes a pass over the customers. */
    public static void forEach(Dataset dataset, Plan plan, Consumer<CustomerCover> visitor) {
        int[] serving = dataset.serving(plan);
        BitSet serves = new BitSet();
        Arrays.stream(serving).forEach(serves::set);
        Function<Customer, Optional<Distances.Nearest>> nearest =
                dataset.distances().nearestAmong(serving);
        IntArrayList open = new IntArrayList();
        dataset.customers().forEach(customer -> {
            int[] sites = dataset.distances().covering(customer);
            open.clear();
            for (int site : sites) {
                if (serves.get(site)) {
                    open.add(site);
                }
            }
            visitor.accept(new CustomerCover(customer, sites, open.toIntArray(), nearest.apply(customer)));
        });
    }

    public int coveringSites() {
        return openSites.length;
    }

    public boolean isCovered() {
        return openSites.length > 0;
    }

    /** Whether any site covers it, open or not. */
    public boolean reachable() {
        return sites.length > 0;
    }
}
