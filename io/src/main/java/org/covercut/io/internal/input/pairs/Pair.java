package org.covercut.io.internal.input.pairs;

import java.math.BigDecimal;
import org.covercut.io.internal.table.TableRow;
import org.jspecify.annotations.Nullable;

/**
 * What a table says of one site and one customer. In a list of who covers whom, either id may be empty.
 *
 * @param distance null if the site cannot reach the customer; 0 where the table says only that it covers
 */
public record Pair(
        TableRow row,
        String site,
        String customer,
        @Nullable BigDecimal distance) {}
