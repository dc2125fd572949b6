package org.covercut.engine.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.covercut.engine.Options;
import org.covercut.engine.Technique;
import org.covercut.model.Plan;
import org.covercut.model.Problem;
import org.covercut.model.internal.Model;
import org.covercut.model.internal.ScaledProblem;
import org.covercut.presolve.Fixings;
import org.covercut.presolve.Merging;
import org.covercut.presolve.Reduction;
import org.jspecify.annotations.Nullable;

/** A {@link Problem} as the search sees it, scaled and reduced, with the way there and back. Immutable. */
final class Presolved {
    private final Problem problem;
    private final ScaledProblem scaled;
    private final Fixings fixings;
    private final Reduction reduction;

    private Presolved(Problem problem, ScaledProblem scaled, Fixings fixings, Reduction reduction) {
        this.problem = problem;
        this.scaled = scaled;
        this.fixings = fixings;
        this.reduction = reduction;
    }

    /** Null if propagation alone shows that there is no plan. */
    static @Nullable Presolved of(Problem problem, Options options, Ledger ledger) {
        long began = System.nanoTime();
        ScaledProblem scaled = ScaledProblem.of(problem);
        Fixings fixings = new Fixings(scaled.model());
        for (int site = 0; site < problem.siteCount(); site++) {
            if (problem.isRequired(site)) {
                fixings.fix(site, true);
            }
            if (problem.isForbidden(site)) {
                fixings.fix(site, false);
            }
        }
        if (fixings.isContradictory()) {
            return null;
        }
        Reduction reduction = new Reduction(scaled.model(), fixings, merging(options), List.of());
        ledger.record(
                Activity.PRESOLVE,
                began,
                scaled.model().columnCount() - reduction.model().columnCount());
        return new Presolved(problem, scaled, fixings, reduction);
    }

    static Merging merging(Options options) {
        return new Merging(options.uses(Technique.P1), options.uses(Technique.P2), options.uses(Technique.AGGREGATION));
    }

    Model model() {
        return reduction.model();
    }

    BigDecimal unscale(long value) {
        return scaled.unscale(value);
    }

    double unscale(double value) {
        return value * scaled.unit().doubleValue();
    }

    /** By how much rounding the weights may have changed the value of a plan. */
    BigDecimal roundingError() {
        return scaled.roundingError();
    }

    /** The model's sites of a feasible plan. */
    int[] toModel(Plan plan) {
        return Arrays.stream(plan.sites())
                .map(reduction::target)
                .filter(site -> site >= 0)
                .toArray();
    }

    /** The plan in the user's terms, evaluated again from the problem, which must agree with the model on it. */
    Plan toProblem(int[] sites) {
        int[] origins = reduction.origins();
        IntArrayList open = new IntArrayList(fixings.openSites());
        for (int site : sites) {
            open.add(origins[site]);
        }
        Plan plan = Plan.of(problem, open.toIntArray());
        BigDecimal expected = unscale(model().value(sites));
        if (!plan.isFeasible() || plan.objective().subtract(expected).abs().compareTo(roundingError()) > 0) {
            throw new IllegalStateException(
                    "the search took " + plan + " for a feasible plan worth " + expected + " " + plan.violations());
        }
        return plan;
    }
}
