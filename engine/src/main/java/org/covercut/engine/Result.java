package org.covercut.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import org.covercut.model.Plan;

/**
 * The outcome of a solve.
 *
 * @param plan the best plan found, evaluated again from the problem
 * @param bound no plan is worth more than this plus the tolerance; empty if the problem is infeasible
 * @param tolerance zero, unless the weights had too many digits to be scaled to whole numbers
 * @param reason why the problem is infeasible, if it is
 */
public record Result(
        Status status,
        Optional<Plan> plan,
        Optional<BigDecimal> bound,
        BigDecimal tolerance,
        Optional<String> reason,
        Statistics statistics) {

    /** The value of the plan. */
    public Optional<BigDecimal> objective() {
        return plan.map(Plan::objective);
    }

    /** (bound − objective) / max(|bound|, |objective|), and zero where the two are equal; empty without a plan. */
    public OptionalDouble gap() {
        return gap(objective(), bound);
    }

    static OptionalDouble gap(Optional<BigDecimal> objective, Optional<BigDecimal> bound) {
        if (objective.isEmpty() || bound.isEmpty()) {
            return OptionalDouble.empty();
        }
        BigDecimal difference = bound.get().subtract(objective.get());
        BigDecimal size = bound.get().abs().max(objective.get().abs());
        return OptionalDouble.of(
                difference.signum() == 0
                        ? 0
                        : difference.divide(size, MathContext.DECIMAL64).doubleValue());
    }
}
