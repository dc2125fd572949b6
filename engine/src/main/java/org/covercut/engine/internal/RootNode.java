package org.covercut.engine.internal;

import java.util.List;
import org.covercut.engine.Options;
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
        Subproblem subproblem = Subproblem.root(model, formulation(model, context));
        return new Node(subproblem, new Fixings(model), WarmStart.cold(model), Lineage.ROOT, (double) allWanted);
    }

    /** Flower rows stand in for these, so they are written only without them. */
    private static List<Row> formulation(Model model, SearchContext context) {
        Options options = context.options();
        boolean p3 = options.uses(Technique.P3);
        boolean dominance = options.uses(Technique.DOMINANCE);
        if (!(p3 || dominance) || options.uses(Technique.FLOWER)) {
            return List.of();
        }
        long began = System.nanoTime();
        List<Row> rows = Formulation.rows(model, p3, dominance, context.limits());
        context.ledger().record(Activity.PRESOLVE, began, 0);
        return rows;
    }
}
