package org.covercut.io.internal.aggregation;

import java.math.BigDecimal;
import org.covercut.io.internal.Decimals;

/** Says in plain words what was read, so that a misreading shows before the solve. */
final class Overview {
    private Overview() {}

    static String of(CustomerAggregation aggregation, boolean hasReach) {
        BigDecimal wanted = BigDecimal.ZERO;
        BigDecimal unwanted = BigDecimal.ZERO;
        long[] byReach = new long[aggregation.dataset().sites().size() + 1];
        for (CustomerAggregation.Group group : aggregation.groups()) {
            wanted = group.isUnwanted() ? wanted : wanted.add(group.weight());
            unwanted = group.isUnwanted() ? unwanted.add(group.weight()) : unwanted;
            byReach[group.sites().length] += group.customers();
        }
        int median = 0;
        for (long seen = byReach[0]; 2 * seen < aggregation.customerCount(); seen += byReach[median]) {
            median++;
        }
        String weight = "The total weight is " + Decimals.format(wanted.add(unwanted))
                + (unwanted.signum() == 0
                        ? ""
                        : ": " + Decimals.format(wanted) + " wanted and " + Decimals.format(unwanted) + " unwanted")
                + ".";
        return !hasReach
                ? weight
                : weight + " A typical customer is within reach of " + median + (median == 1 ? " site" : " sites")
                        + (byReach[0] == 0
                                ? "."
                                : "; no site reaches " + byReach[0] + " of the " + aggregation.customerCount() + ".");
    }
}
