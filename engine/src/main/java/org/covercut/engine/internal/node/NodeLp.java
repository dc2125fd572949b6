package org.covercut.engine.internal.node;

import org.covercut.presolve.Fixings;

/** A node's solved LP as branching and the heuristics use it. Its values include the model's offset. */
public interface NodeLp {
    /** The point of the last solve, by column of the model. The array must not be changed. */
    double[] point();

    /** What the last solve proved. */
    double bound();

    /** The best guess at the optimum. It is not a bound. */
    double estimate();

    /** By column, how much of the bound's proof leans on it. */
    double[] dualFlow();

    /** Whether the last solve ended at an optimal vertex. */
    boolean isExact();

    /** That of the last bound; 0 for a column that the LP does not have. */
    double reducedCost(int column);

    /** By customer, Σ multiplier × its coefficient over the rows that have no other customer. */
    double[] customerMultipliers();

    /** Looks ahead to further fixings, and leaves the LP as it was. */
    Trial trial(Fixings further);

    /** Where the children start from. */
    WarmStart snapshot();

    /**
     * What further fixings do.
     *
     * @param degradation a guess at how far they lower the optimum
     * @param bound what they are proven to lower it to
     */
    record Trial(double degradation, double bound) {}
}
