package org.covercut.engine.internal.node;

import java.util.Arrays;
import org.covercut.engine.internal.run.ProblemTerms;
import org.covercut.engine.plugin.Decision;
import org.jspecify.annotations.Nullable;

/**
 * Where a node came from.
 *
 * @param branch that led to it; null for the root
 * @param preferred whether its bound is expected to degrade less than its sibling's
 * @param update what its first LP is to complete, if its parent made no trial
 */
public record Origin(
        long number,
        @Nullable Branch branch,
        boolean preferred,
        @Nullable PseudocostUpdate update) {
    public static final Origin ROOT = new Origin(1, null, true, null);

    /**
     * One side of a branching: at most so many of these columns of the root are 1, or else more.
     *
     * @param words such as "open site 7", if anybody watches the tree
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Branch(Origin parent, double parentBound, int[] rootColumns, int atMost, boolean up, String words) {
        /** In the user's terms. */
        public Decision toDecision(ProblemTerms terms) {
            return new Decision(
                    !terms.isSite(rootColumns[0]),
                    Arrays.stream(rootColumns).mapToObj(terms::id).toList(),
                    up ? atMost + 1 : 0,
                    up ? rootColumns.length : atMost);
        }
    }

    /** A branching whose degradation is not known yet, with the parent's estimate and gap. */
    public record PseudocostUpdate(int rootColumn, boolean up, double displacement, double estimate, double gap) {}

    /** The number of its parent; 0 for the root. */
    public long parent() {
        return branch == null ? 0 : branch.parent().number();
    }
}
