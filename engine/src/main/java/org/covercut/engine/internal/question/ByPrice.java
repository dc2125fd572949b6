package org.covercut.engine.internal.question;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.covercut.engine.Quantity;
import org.covercut.engine.internal.Constraint;
import org.covercut.engine.internal.proof.Claim;
import org.covercut.model.Problem;
import org.covercut.model.internal.ScaledProblem;

/** A problem under each number of sites, or under each budget. */
final class ByPrice implements Parametric {
    private final Problem problem;
    private final Quantity quantity;
    private final BigDecimal unit;

    ByPrice(Problem problem, Quantity quantity) {
        this.problem = problem;
        this.quantity = quantity;
        unit = quantity == Quantity.SITES
                ? BigDecimal.ONE
                : ScaledProblem.commonDivisor(IntStream.range(0, problem.siteCount())
                        .mapToObj(problem::cost)
                        .toArray(BigDecimal[]::new));
    }

    @Override
    public Problem stated(BigDecimal value) {
        return problem;
    }

    @Override
    public Problem limitedTo(BigDecimal value) {
        if (quantity == Quantity.COST) {
            return Restatements.withCustomers(problem, Constraint.Kind.BUDGET)
                    .budget(value.min(problem.budget().orElse(value)))
                    .build();
        }
        int most = Math.min(problem.maxOpen(), value.intValueExact() + problem.movableCount());
        Problem.Builder builder = Restatements.withCustomers(problem, Constraint.Kind.COUNT);
        // Too few for the problem's own least number make a limit that no plan meets.
        return (most < problem.minOpen()
                        ? builder.limitGroup("no sites", 1, 1)
                        : builder.openBetween(problem.minOpen(), most))
                .build();
    }

    @Override
    public Claim restate(Claim claim, BigDecimal limit) {
        BigDecimal movable = BigDecimal.valueOf(quantity == Quantity.SITES ? problem.movableCount() : 0);
        return claim.restated(problem, new Claim.Within(quantity, floor(limit).add(movable)));
    }

    @Override
    public BigDecimal floor(BigDecimal limit) {
        return limit.divide(unit, 0, RoundingMode.FLOOR).multiply(unit);
    }

    @Override
    public BigDecimal under(BigDecimal value) {
        return value.subtract(unit);
    }

    @Override
    public BigDecimal over(BigDecimal limit) {
        return floor(limit).add(unit);
    }

    @Override
    public BigDecimal valueOf(int[] sites, BigDecimal within) {
        return fromTotal(
                quantity == Quantity.SITES
                        ? BigDecimal.valueOf(sites.length)
                        : Arrays.stream(sites).mapToObj(problem::cost).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** The value for this price of all open sites, movable ones included. */
    BigDecimal fromTotal(BigDecimal price) {
        return price.subtract(BigDecimal.valueOf(quantity == Quantity.SITES ? problem.movableCount() : 0))
                .max(BigDecimal.ZERO);
    }

    @Override
    public BigDecimal first() {
        return last();
    }

    @Override
    public BigDecimal last() {
        return valueOf(IntStream.range(0, problem.siteCount()).toArray(), BigDecimal.ZERO);
    }
}
