package org.covercut.engine.internal.node;

import org.covercut.engine.internal.run.Activity;
import org.covercut.engine.internal.run.Parameter;
import org.covercut.engine.internal.run.Tuning;
import org.covercut.lp.DualSimplex;
import org.covercut.lp.LpStatus;
import org.covercut.model.internal.Model;
import org.covercut.presolve.Fixings;

/** A relaxation under {@link LpMethod#SIMPLEX}. */
final class SimplexRelaxation extends Relaxation {
    private final DualSimplex simplex;

    SimplexRelaxation(Model model, DualSimplex simplex, LpColumns columns, Tuning tuning) {
        super(model, columns, tuning);
        this.simplex = simplex;
    }

    @Override
    void startFrom(WarmStart start) {
        SavedBasis basis = start.basis() != null ? start.basis() : SavedBasis.near(start.values(), start.duals());
        simplex.startFrom(basis.columns(), basis.rows(), basis.edgeWeights());
    }

    @Override
    LpStatus runSolver(long iterations) {
        return columns.solve(iterations, Activity.SIMPLEX);
    }

    @Override
    long usualIterations() {
        return Long.MAX_VALUE;
    }

    @Override
    int maxAge() {
        return tuning.getInt(Parameter.SIMPLEX_MAX_AGE);
    }

    @Override
    WarmStart complete(WarmStart start) {
        return start.withBasis(SavedBasis.of(simplex));
    }

    @Override
    public double estimate() {
        return bound();
    }

    @Override
    public Trial trial(Fixings further) {
        return columns.trial(simplex, further, tuning.getInt(Parameter.PIVOTS_PER_TRIAL));
    }
}
