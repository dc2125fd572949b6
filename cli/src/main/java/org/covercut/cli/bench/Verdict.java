package org.covercut.cli.bench;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.covercut.engine.Status;

/** How a run compares with what the manifest knows. */
enum Verdict {
    OK,
    /** The plan beats the best known one, which was not proven. */
    IMPROVED,
    /** A bound lies under the value of a real plan. */
    BOUND_UNDER_BEST,
    /** The run calls a plan optimal that is worth less than the known one. */
    WRONG_OPTIMUM,
    /** The plan is worth more than the proven optimum. */
    PLAN_ABOVE_OPTIMUM,
    /** One side has a plan, and the other a proof that there is none. */
    WRONG_FEASIBILITY;

    static Verdict of(Case instance, Run run) {
        if (instance.best().isEmpty()) {
            return instance.proven() && run.objective().isPresent() ? WRONG_FEASIBILITY : OK;
        }
        if (run.status() == Status.INFEASIBLE) {
            return WRONG_FEASIBILITY;
        }
        BigDecimal best = instance.best().get();
        if (run.status() == Status.OPTIMAL && isUnder(run.objective(), best)) {
            return WRONG_OPTIMUM;
        }
        if (isUnder(run.bound(), best) || isUnder(run.rootBound(), best)) {
            return BOUND_UNDER_BEST;
        }
        if (run.objective().orElse(best).compareTo(best) > 0) {
            return instance.proven() ? PLAN_ABOVE_OPTIMUM : IMPROVED;
        }
        return OK;
    }

    boolean isContradiction() {
        return this != OK && this != IMPROVED;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static boolean isUnder(Optional<BigDecimal> value, BigDecimal best) {
        return value.orElse(best).compareTo(best) < 0;
    }
}
