package org.covercut.io.internal.dataset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The customers in the order of their file, which may be too large to hold and is then read again for each pass. */
public interface Customers {
    void forEach(Consumer<? super Customer> visitor);

    /** The same customers, held in memory from the first pass on unless there are more than this. */
    default Customers held(int most) {
        List<Customer> held = new ArrayList<>();
        long[] count = {-1};
        return visitor -> {
            if (count[0] >= 0 && count[0] <= most) {
                held.forEach(visitor);
                return;
            }
            long[] seen = {0};
            boolean isFirst = count[0] < 0;
            forEach(customer -> {
                if (++seen[0] <= most && isFirst) {
                    held.add(customer);
                }
                visitor.accept(customer);
            });
            count[0] = seen[0];
            held.subList(seen[0] > most ? 0 : held.size(), held.size()).clear();
        };
    }
}
