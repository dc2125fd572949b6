package org.covercut.io.internal.dataset;

import java.math.BigDecimal;
import org.covercut.model.internal.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * Somebody to cover, or to leave uncovered.
 *
 * @param number its place among the customers, from 0
 * @param name empty if it has none
 * @param group empty if it is in none
 * @param radius how far away its site may be; null where only the sites' radii limit that
 */
public record Customer(
        long number,
        String id,
        String name,
        String group,
        BigDecimal weight,
        @Nullable Point point,
        @Nullable BigDecimal radius) {
    /** One in no group. */
    public Customer(
            long number,
            String id,
            String name,
            BigDecimal weight,
            @Nullable Point point,
            @Nullable BigDecimal radius) {
        this(number, id, name, "", weight, point, radius);
    }

    public Customer withWeight(BigDecimal newWeight) {
        return new Customer(number, id, name, group, newWeight, point, radius);
    }
}
