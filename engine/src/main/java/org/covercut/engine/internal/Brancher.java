package org.covercut.engine.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.covercut.engine.Technique;
import org.covercut.model.internal.Model;
import org.covercut.presolve.Fixings;

/**
 * Reliability branching. The fractional columns are ranked by their pseudocosts, the best of them are put to a trial
 * unless their pseudocosts can be trusted, and the one that promises the smallest tree is fixed both ways.
 */
final class Brancher {
    private static final int MAX_CANDIDATES = 40;
    /** The ranking is abandoned after this many candidates in a row without a better one. */
    private static final int LOOKAHEAD = 8;
    /** Trials of the simplex are dear, so a column gets only this many. Those of the first-order method are cheap. */
    private static final int RELIABLE_AFTER = 4;

    private static final double FRACTIONAL = 0.01;
    private static final double LEAST_FALL_IN_GAPS = 1e-4;
    /** A child's own cuts make its bound fall about this many times as far as its trial does. */
    private static final double AMPLIFY = 1.5;

    private final SearchContext context;
    private final Pseudocosts pseudocosts;
    private final boolean onCustomers;

    Brancher(SearchContext context, Pseudocosts pseudocosts) {
        this.context = context;
        this.pseudocosts = pseudocosts;
        onCustomers = context.options().branching().equals("customers")
                && context.options().uses(Technique.P4);
    }

    /** The children that may hold a better plan, the more promising first. The node must have a free site. */
    List<Node> branch(OpenNode node) {
        long began = System.nanoTime();
        double gap = Math.max(context.gap(node.relaxation().estimate()), LEAST_FALL_IN_GAPS);
        List<Candidate> candidates = rank(node, gap);
        Candidate best = candidates.get(0);
        int trials = 0;
        for (int place = 0, bestPlace = 0;
                place < Math.min(MAX_CANDIDATES, candidates.size()) && place <= bestPlace + LOOKAHEAD;
                place++) {
            Candidate candidate = candidates.get(place);
            int rootColumn = node.subproblem().rootColumn(candidate.column);
            if (!context.isStopped() && (node.isFirstOrder() || pseudocosts.trials(rootColumn) < RELIABLE_AFTER)) {
                putToTrial(node, candidate, gap);
                trials++;
            }
            if (candidate.score > best.score) {
                best = candidate;
                bestPlace = place;
            }
        }
        context.ledger().record(Activity.BRANCHING, began, trials);
        return children(node, best);
    }

    private List<Candidate> rank(OpenNode node, double gap) {
        Model model = node.model();
        double[] point = node.relaxation().point();
        Disturbance disturbance =
                new Disturbance(model, point, node.relaxation().dualFlow());
        List<Candidate> candidates = new ArrayList<>();
        for (int column : fractionalColumns(node, point)) {
            Candidate candidate = new Candidate(column);
            for (int side = 0; side < 2; side++) {
                candidate.disturbances[side] = disturbance.of(column, side == 1);
                candidate.falls[side] = pseudocosts.expectedFall(
                        node.subproblem().rootColumn(column), side == 1, candidate.disturbances[side]);
            }
            candidate.rescore(gap);
            candidates.add(candidate);
        }
        Collections.sort(candidates);
        return candidates;
    }

    /** At a whole point whose bound is not tight enough to prune, the free site that is most open. */
    private int[] fractionalColumns(OpenNode node, double[] point) {
        IntArrayList columns = new IntArrayList();
        int mostOpen = -1;
        for (int column = 0; column < (onCustomers ? point.length : node.model().siteCount()); column++) {
            if (node.fixings().isFree(column)) {
                if (point[column] > FRACTIONAL && point[column] < 1 - FRACTIONAL) {
                    columns.add(column);
                }
                if (column < node.model().siteCount() && (mostOpen < 0 || point[column] > point[mostOpen])) {
                    mostOpen = column;
                }
            }
        }
        return columns.isEmpty() ? new int[] {mostOpen} : columns.toIntArray();
    }

    private void putToTrial(OpenNode node, Candidate candidate, double gap) {
        for (int side = 0; side < 2; side++) {
            Fixings child = fixed(node, candidate.column, side);
            Relaxation.Trial trial = child.isContradictory()
                    ? new Relaxation.Trial(gap, Double.NEGATIVE_INFINITY)
                    : node.relaxation().trial(child);
            candidate.falls[side] = Double.isFinite(trial.fall()) ? Math.max(0, trial.fall()) : gap;
            candidate.bounds[side] = trial.bound();
            pseudocosts.record(
                    node.subproblem().rootColumn(candidate.column),
                    side == 1,
                    candidate.disturbances[side],
                    candidate.falls[side]);
        }
        candidate.rescore(gap);
    }

    private List<Node> children(OpenNode node, Candidate chosen) {
        WarmStart start = node.snapshot();
        int first = chosen.falls[1] <= chosen.falls[0] ? 1 : 0;
        List<Node> children = new ArrayList<>();
        for (int side : new int[] {first, 1 - first}) {
            Fixings child = fixed(node, chosen.column, side);
            double bound = Math.min(node.bound(), chosen.bounds[side]);
            if (!child.isContradictory() && context.isPromising(bound)) {
                children.add(
                        new Node(node.subproblem(), child, start, node.lineage().child(), bound));
            }
        }
        return children;
    }

    private static Fixings fixed(OpenNode node, int column, int side) {
        Fixings child = node.fixings().copy();
        child.fix(column, side == 1);
        return child;
    }

    /** A column to branch on. Its arrays hold the side of 0 and then the side of 1. */
    private static final class Candidate implements Comparable<Candidate> {
        final int column;

        final double[] disturbances = new double[2];
        final double[] falls = new double[2];
        final double[] bounds = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        double score;

        Candidate(int column) {
            this.column = column;
        }

        void rescore(double gap) {
            score = shareClosed(falls[0], gap) * shareClosed(falls[1], gap);
        }

        private static double shareClosed(double fall, double gap) {
            return Math.max(LEAST_FALL_IN_GAPS, Math.min(1, AMPLIFY * fall / gap));
        }

        @Override
        public int compareTo(Candidate other) {
            return Double.compare(other.score, score);
        }
    }
}
