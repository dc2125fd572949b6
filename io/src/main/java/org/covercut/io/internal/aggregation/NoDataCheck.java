package org.covercut.io.internal.aggregation;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.covercut.io.Log;
import org.covercut.io.internal.Decimals;
import org.covercut.io.internal.ExampleIds;
import org.covercut.io.internal.dataset.Customer;

/**
 * Finds a weight that is a data set's mark for no data. Weights may be negative, so such a mark must also stand apart.
 */
final class NoDataCheck {
    /** Runs of nines, the ends of the integer and float types, and the US Census Bureau's codes. */
    private static final Pattern MARK = Pattern.compile(
            "-9{2,}(\\.9+)?|9{5,}(\\.9+)?|-3276[78]|65535|-?214748364[78]|4294967295|-?340\\d{36}|-([2-8])\\3{8}");

    private static final BigDecimal APART = BigDecimal.valueOf(5);

    private final End lowest = new End();
    private final End highest = new End();

    /** The weights of the greatest size and of the next, among those of one sign. */
    private static final class End {
        BigDecimal first = BigDecimal.ZERO;
        BigDecimal second = BigDecimal.ZERO;
        ExampleIds ids = new ExampleIds();

        void add(BigDecimal size, String id) {
            if (size.compareTo(second) <= 0) {
                return;
            }
            int order = size.compareTo(first);
            if (order > 0) {
                second = first;
                first = size;
                ids = new ExampleIds();
            } else if (order < 0) {
                second = size;
                return;
            }
            ids.add(id);
        }
    }

    void add(Customer customer) {
        (customer.weight().signum() < 0 ? lowest : highest)
                .add(customer.weight().abs(), customer.id());
    }

    void report(Log log) {
        report(lowest, "-", log);
        report(highest, "", log);
    }

    private static void report(End end, String sign, Log log) {
        String value = sign + Decimals.format(end.first);
        boolean standsApart = end.first.compareTo(APART.multiply(end.second)) > 0
                || (!sign.isEmpty()
                        && MARK.matcher(sign + Decimals.format(end.second)).matches());
        if (MARK.matcher(value).matches() && standsApart) {
            log.warn("the weight " + value + ", which " + end.ids.count() + " of the customers have, such as " + end.ids
                    + ", looks like a mark for no data but counts as it stands. To leave them out, add --no-data "
                    + value + " --skip-incomplete");
        }
    }
}
