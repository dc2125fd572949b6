package org.covercut.cli.bench;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.covercut.engine.Status;
import org.covercut.io.internal.Decimals;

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
            // Its bound is a cutoff, which no plan reaches.
            return run.bound()
                            .filter(cutoff -> cutoff.compareTo(instance.best().get()) > 0)
                            .isPresent()
                    ? OK
                    : WRONG_FEASIBILITY;
        }
        Run.QuestionPart question = run.question();
        if (instance.minimised().isPresent()) {
            double least = instance.minimised().get().doubleValue();
            double value = question.minimised().map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY);
            // A radius may be irrational.
            double slack = 1e-12 * least;
            if (value < least - slack) {
                return PLAN_ABOVE_OPTIMUM;
            } else if (question.minimisedBound()
                    .filter(bound -> bound.doubleValue() > least + slack)
                    .isPresent()) {
                return run.status() == Status.OPTIMAL ? WRONG_OPTIMUM : BOUND_UNDER_BEST;
            } else if (value > least + slack) {
                return OK;
            }
        }
        if (run.status() == Status.OPTIMAL
                && !instance.alternatives().isEmpty()
                && !plain(instance.alternatives()).equals(plain(question.alternatives()))) {
            return WRONG_OPTIMUM;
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

    static String plain(List<BigDecimal> values) {
        return values.stream().map(Decimals::format).collect(Collectors.joining(" "));
    }

    private static boolean isUnder(Optional<BigDecimal> value, BigDecimal best) {
        return value.orElse(best).compareTo(best) < 0;
    }
}
