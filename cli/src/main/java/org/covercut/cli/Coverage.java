package org.covercut.cli;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import org.covercut.model.Plan;
import org.covercut.model.Problem;

/**
 * Whom a plan covers, by count and by weight.
 *
 * @param wanted the customers of weight zero or more
 * @param unwanted those of negative weight
 * @param unreachable how many customers no site covers, open or not
 */
record Coverage(Share wanted, Share unwanted, int unreachable) {

    /** The covered part of some customers. */
    record Share(int covered, int customers, BigDecimal coveredWeight, BigDecimal weight) {
        private static final Share NOBODY = new Share(0, 0, BigDecimal.ZERO, BigDecimal.ZERO);

        private Share plus(BigDecimal customerWeight, boolean isCovered) {
            return new Share(
                    isCovered ? covered + 1 : covered,
                    customers + 1,
                    isCovered ? coveredWeight.add(customerWeight) : coveredWeight,
                    weight.add(customerWeight));
        }
    }

    static Coverage of(Problem problem, Plan plan) {
        BitSet open = new BitSet();
        Arrays.stream(plan.sites()).forEach(open::set);
        Share wanted = Share.NOBODY;
        Share unwanted = Share.NOBODY;
        int unreachable = 0;
        for (int customer = 0; customer < problem.customerCount(); customer++) {
            int[] sites = problem.sitesCovering(customer);
            boolean covered = false;
            for (int site : sites) {
                covered |= open.get(site);
            }
            BigDecimal weight = problem.weight(customer);
            if (weight.signum() < 0) {
                unwanted = unwanted.plus(weight, covered);
            } else {
                wanted = wanted.plus(weight, covered);
            }
            unreachable += sites.length == 0 ? 1 : 0;
        }
        return new Coverage(wanted, unwanted, unreachable);
    }
}
