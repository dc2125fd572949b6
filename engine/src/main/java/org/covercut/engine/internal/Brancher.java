package org.covercut.engine.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import org.covercut.engine.Technique;
import org.covercut.model.internal.Model;
import org.covercut.presolve.Fixings;

/** Chooses a column to branch on by trials of the most promising ones, and makes the children. */
final class Brancher {
    private static final int TRIALS = 8;

    private static final double SITE_BONUS = 1.0;
    private static final double PA = 1.0;
    private static final double PB = 1.0;
    private static final double PF = 1.0;
    private static final double PM = 0.0;
    private static final double MIN_DISTANCE = 0.01;

    private final SearchContext context;

    private final boolean onCustomers;

    Brancher(SearchContext context) {
        this.context = context;

        onCustomers = context.options().branching().equals("customers")
                && context.options().uses(Technique.P4);
    }

    List<Node> branch(OpenNode node) {
        long began = System.nanoTime();
        Model model = node.model();
        double[] point = node.relaxation().point();
        double[] flow = node.relaxation().dualFlow();
        double[] keys = new double[point.length];
        IntArrayList candidates = new IntArrayList();
        for (int column = 0; column < (onCustomers ? point.length : model.siteCount()); column++) {
            double v = point[column];
            if (node.fixings().isFree(column)
                    && (column < model.siteCount() || (v > MIN_DISTANCE && v < 1 - MIN_DISTANCE))) {
                candidates.add(column);
                double mass = v;
                if (column >= model.siteCount() && PM > 0) {
                    mass = 0;
                    for (int site : model.sitesOf(column - model.siteCount())) {
                        mass += point[site];
                    }
                }
                keys[column] = Math.pow(v, PA)
                        * Math.pow(1 - v, PB)
                        * Math.pow(flow[column] + 1e-9, PF)
                        * Math.pow(mass, PM)
                        * (column < model.siteCount() ? SITE_BONUS : 1);
            }
        }
        int[] order = candidates.toIntArray();
        IntArrays.mergeSort(order, (a, b) -> Double.compare(keys[b], keys[a]));
        double here = node.relaxation().bound();
        double gap = context.gap(here);
        int best = order[0];
        double bestScore = -1;
        double[] bestBounds = {here, here};
        int trials = 0;
        for (int k = 0; k < Math.min(TRIALS, order.length) && !context.isStopped(); k++) {
            int column = order[k];
            double[] bounds = new double[2];
            double score = 1;
            for (int side = 0; side < 2; side++) {
                Fixings child = node.fixings().copy();
                child.fix(column, side == 1);
                bounds[side] = child.isContradictory()
                        ? Double.NEGATIVE_INFINITY
                        : node.relaxation().trial(child);
                score *= Math.max(1e-3 * gap, Math.min(gap, here - bounds[side]));
                trials++;
            }
            if (score > bestScore) {
                bestScore = score;
                best = column;
                bestBounds = bounds;
            }
        }
        WarmStart start = node.snapshot();
        List<Node> children = new ArrayList<>();
        for (int side = 1; side >= 0; side--) {
            Fixings child = node.fixings().copy();
            child.fix(best, side == 1);
            double bound = Math.min(node.bound(), bestBounds[side]);
            if (!child.isContradictory() && context.isPromising(bound)) {
                children.add(new Node(node.subproblem(), child, start, node.depth() + 1, null, bound));
            }
        }
        context.ledger().record(Activity.BRANCHING, began, trials);
        return children;
    }
}
