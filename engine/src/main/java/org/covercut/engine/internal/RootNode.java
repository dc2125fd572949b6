package org.covercut.engine.internal;

import java.util.List;
import org.covercut.engine.Technique;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.Row;
import org.covercut.presolve.Fixings;
import org.covercut.presolve.Formulation;

/** Sets up the root of the tree. */
final class RootNode {
    private RootNode() {}

    static Node of(SearchContext context) {
        Model model = context.rootModel();
        long allWanted = model.offset();
        for (int column = 0; column < model.columnCount(); column++) {
            allWanted += Math.max(0, model.columnWeight(column));
        }
        Subproblem subproblem = Subproblem.root(model, nestedRows(model, context));
        return new Node(
                subproblem, new Fixings(model), WarmStart.cold(model), Lineage.ROOT, Origin.ROOT, (double) allWanted);
    }

    private static List<Row> nestedRows(Model model, SearchContext context) {
        boolean p3 = context.options().uses(Technique.P3);
        boolean dominance = context.options().uses(Technique.DOMINANCE) && model.hasUnwanted();
        // On a large model the search for them takes seconds, and the first-order method gets through too few rounds to
        // gain.
        if ((!p3 && !dominance) || (model.isLarge() && context.options().uses(Technique.FIRST_ORDER))) {
            return List.of();
        }
        long began = System.nanoTime();
        List<Row> rows = Formulation.nestedRows(model, p3, dominance, context.limits());
        context.ledger().record(Activity.PRESOLVE, began, 0);
        return rows;
    }
}
