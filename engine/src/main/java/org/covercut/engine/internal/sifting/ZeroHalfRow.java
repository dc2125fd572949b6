package org.covercut.engine.internal.sifting;

import java.util.Arrays;
import org.covercut.lp.LpRow;
import org.covercut.model.internal.Model;
import org.jspecify.annotations.Nullable;

/**
 * A {0, ½}-cut of cover rows, x(T) ≤ b + Σ ⌈k_i / 2⌉ y_i where site i covers k_i of T, in a form that suits coordinate
 * ascent. As it stands it is nearly half the sum of its customers' cover rows, and multipliers of nearly parallel rows
 * converge slowly. Twice the row less those cover rows is shorter, and at a wide angle to them:
 *
 * <pre>  x(T) − t(T) − y(sites with odd k_i) ≤ 2b,    with    x_j + t_j ≤ y(I_j).</pre>
 *
 * <p>The <i>surplus</i> t_j lies in [0, 1], and is 1 in a plan that covers j twice. If no customer of T is covered
 * twice, this is twice the cut. If one is, the left side is at most |T| − 1, which must be at most 2b.
 */
@SuppressWarnings("ArrayRecordComponent")
public record ZeroHalfRow(int[] customers, int[] oddSites, int limit) {
    /** The row in this form; null if it is no such cut. {@code counts} has a zero for each site, and is left so. */
    static @Nullable ZeroHalfRow of(LpRow row, Model model, int[] counts) {
        int[] columns = row.columns();
        int sites = columns.length;
        while (sites > 0 && columns[sites - 1] >= model.siteCount() && row.values()[sites - 1] == 1) {
            sites--;
        }
        int size = columns.length - sites;
        if (size < 3
                || 2 * row.upper() != size - 1
                || size % 2 == 0
                || row.lower() > Double.NEGATIVE_INFINITY
                || (sites > 0 && columns[sites - 1] >= model.siteCount())) {
            return null;
        }
        int[] customers = new int[size];
        int unmatched = 0;
        for (int k = 0; k < size; k++) {
            customers[k] = columns[sites + k] - model.siteCount();
            for (int site : model.sitesOf(customers[k])) {
                counts[site]++;
            }
            unmatched += model.sitesOf(customers[k]).length;
        }
        int[] odd = new int[sites + 1];
        int oddCount = 0;
        boolean matches = true;
        for (int k = 0; k < sites; k++) {
            int count = counts[columns[k]];
            counts[columns[k]] = 0;
            matches &= row.values()[k] == -((count + 1) / 2);
            unmatched -= count;
            odd[oddCount] = columns[k];
            oddCount += count & 1;
        }
        if (unmatched > 0) {
            Arrays.fill(counts, 0);
        }
        return matches && unmatched == 0 ? new ZeroHalfRow(customers, Arrays.copyOf(odd, oddCount), size - 1) : null;
    }
}
