package org.covercut.engine.internal.branching;

import org.covercut.engine.internal.node.Origin;
import org.covercut.engine.plugin.BranchingView;
import org.jspecify.annotations.Nullable;

/** A disjunction that was chosen, with what is known of its two sides. */
record Split(Disjunction disjunction, Outlook down, Outlook up) {
    /**
     * What is known of one side.
     *
     * @param degradation how far its bound is expected to fall
     * @param bound what a trial has proven, or else infinity
     * @param update for its first LP to complete, if it had no trial
     */
    record Outlook(double degradation, double bound, Origin.@Nullable PseudocostUpdate update) {}

    static Split expecting(Disjunction disjunction, BranchingView.Falls degradations) {
        return new Split(
                disjunction,
                new Outlook(degradations.down(), Double.POSITIVE_INFINITY, null),
                new Outlook(degradations.up(), Double.POSITIVE_INFINITY, null));
    }
}
