package org.covercut.io.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.output.CustomerCover;

/** Keeps the few customers with the most weight of either sign. */
final class Heaviest {
    private static final Comparator<CustomerCover> ORDER = Comparator.comparing(
                    (CustomerCover cover) -> cover.customer().weight().abs())
            .thenComparingDouble(
                    cover -> cover.nearest().map(Distances.Nearest::distance).orElse(0.0))
            .reversed()
            .thenComparingLong(cover -> cover.customer().number());

    private final TreeSet<CustomerCover> kept = new TreeSet<>(ORDER);
    private final int most;

    Heaviest(int most) {
        this.most = most;
    }

    void add(CustomerCover cover) {
        if (kept.size() < most || ORDER.compare(cover, kept.last()) < 0) {
            kept.add(cover);
        }
        if (kept.size() > most) {
            kept.pollLast();
        }
    }

    /** The heaviest first, and of equals the furthest from a site. */
    List<CustomerCover> all() {
        return List.copyOf(kept);
    }
}
