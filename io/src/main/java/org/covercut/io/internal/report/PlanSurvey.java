package org.covercut.io.internal.report;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.covercut.io.internal.dataset.Customer;
import org.covercut.io.internal.dataset.Customers;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.dataset.Distances;
import org.covercut.io.internal.output.CustomerCover;
import org.covercut.io.internal.solve.PlanFacts;
import org.covercut.model.internal.geometry.Plane;

/** What only a pass over the customers can tell of a plan. */
final class PlanSurvey {
    private static final int WORST_SERVED = 8;
    private static final int EXAMPLES = 2;

    final DistanceProfile before = new DistanceProfile();
    final DistanceProfile after = new DistanceProfile();
    /** Wanted customers whom it misses, and unwanted ones whom it covers. */
    final Heaviest worstServed = new Heaviest(WORST_SERVED);
    /** By site, some of those whom no other covers. */
    final Map<Integer, Heaviest> alone = new HashMap<>();

    final GroupTable groups;
    /** Whether merged customers stood in for the real ones. */
    final boolean isEstimate;

    PlanSurvey(
            PlanFacts facts,
            Customers customers,
            boolean isEstimate,
            boolean customersHaveGroups,
            Consumer<CustomerCover> listener) {
        this.isEstimate = isEstimate;
        Dataset dataset = facts.dataset();
        groups = new GroupTable(facts, customersHaveGroups);
        int[] existing = dataset.existing();
        Function<Customer, Optional<Distances.Nearest>> today = existing.length == 0
                ? any -> Optional.empty()
                : dataset.distances().nearestAmong(existing);
        CustomerCover.forEach(dataset.with(customers), facts.plan(), cover -> {
            listener.accept(cover);
            int sign = cover.customer().weight().signum();
            if (sign > 0) {
                double weight = Plane.approximate(cover.customer().weight());
                before.add(today.apply(cover.customer()), weight);
                after.add(cover.nearest(), weight);
                groups.add(cover);
            }
            if (!isEstimate && sign == (cover.isCovered() ? -1 : 1)) {
                worstServed.add(cover);
            } else if (!isEstimate && sign > 0 && cover.coveringSites() == 1) {
                alone.computeIfAbsent(cover.openSites()[0], any -> new Heaviest(EXAMPLES))
                        .add(cover);
            }
        });
    }
}
