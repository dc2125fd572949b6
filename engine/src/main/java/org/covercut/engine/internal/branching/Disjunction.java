package org.covercut.engine.internal.branching;

import java.util.Arrays;
import java.util.Optional;
import org.covercut.engine.internal.node.ActiveNode;
import org.covercut.engine.internal.node.View;
import org.covercut.engine.internal.node.WarmStart;
import org.covercut.model.internal.Row;
import org.covercut.model.internal.RowBuilder;
import org.covercut.model.internal.SiteGroups;
import org.covercut.presolve.Fixings;

/** At most so many of these ascending free columns of a node are 1, or else more. Several columns are all sites. */
@SuppressWarnings("ArrayRecordComponent")
record Disjunction(int[] columns, int atMost) {
    /** One side: a row, unless it fixes every column. */
    record Side(Fixings fixings, Optional<Row> row) {
        WarmStart startFrom(WarmStart parent) {
            return row.map(parent::with).orElse(parent);
        }
    }

    Disjunction {
        assert atMost >= 0 && atMost < columns.length;
    }

    static Disjunction on(int variable) {
        return new Disjunction(new int[] {variable}, 0);
    }

    /** That on these sites, fixed ones included; empty if one side is ruled out by the fixings or a branching row. */
    static Optional<Disjunction> onSites(int[] sites, int atMost, ActiveNode node) {
        int[] free = Arrays.stream(sites).filter(node.fixings()::isFree).toArray();
        long left = atMost - Arrays.stream(sites).filter(node.fixings()::isOne).count();
        return left < 0 || left >= free.length
                ? Optional.empty()
                : Optional.of(new Disjunction(free, (int) left)).filter(split -> !split.isDecided(node));
    }

    private boolean isDecided(ActiveNode node) {
        for (Row row : node.subproblem().groupRows()) {
            if (Arrays.equals(
                    Arrays.stream(row.columns()).filter(node.fixings()::isFree).toArray(), columns)) {
                long open = Arrays.stream(row.columns())
                        .filter(node.fixings()::isOne)
                        .count();
                if (row.coefficients()[0] > 0 ? row.limit() - open <= atMost : -row.limit() - open > atMost) {
                    return true;
                }
            }
        }
        return false;
    }

    Side side(ActiveNode node, boolean up) {
        Fixings fixings = node.fixings().copy();
        if (up ? atMost + 1 < columns.length : atMost > 0) {
            SiteGroups.Group limit =
                    new SiteGroups.Group(columns, up ? atMost + 1 : 0, up ? Integer.MAX_VALUE : atMost);
            return new Side(
                    fixings,
                    Optional.of(limit.rows(new RowBuilder(node.model().columnCount()))
                            .get(0)));
        }
        for (int column : columns) {
            fixings.fix(column, up);
        }
        return new Side(fixings, Optional.empty());
    }

    /** Such as "open site 7". */
    String describe(View view, boolean up) {
        if (columns.length > 1) {
            return "open " + (up ? "at least " + (atMost + 1) : "at most " + atMost) + " of "
                    + view.describeSites(columns);
        }
        return (view.isSite(columns[0]) ? (up ? "open " : "close ") : up ? "cover " : "do not cover ")
                + view.describe(columns[0]);
    }
}
