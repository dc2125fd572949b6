package org.covercut.engine.internal.question;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.covercut.engine.Quantity;
import org.covercut.engine.internal.proof.Claim;
import org.covercut.model.DistanceSource;
import org.covercut.model.Problem;
import org.jspecify.annotations.Nullable;

/** A problem under each radius. The search starts far down, since a problem grows with the square of its radius. */
final class ByRadius implements Parametric {
    private static final int DOUBLINGS = 13;

    private final DistanceSource distances;
    private final double longest;
    private @Nullable Stated latest;

    /** That of the last plan, which the answer needs again. */
    private @Nullable Stated best;

    private record Stated(BigDecimal radius, Problem problem) {}

    ByRadius(DistanceSource distances) {
        this.distances = distances;
        longest = distances.longestWithin(Double.POSITIVE_INFINITY);
    }

    @Override
    public Problem stated(BigDecimal value) {
        if (best != null && best.radius().compareTo(value) == 0) {
            return best.problem();
        }
        Problem problem = distances.coverWithin(value.doubleValue()).build();
        if (problem.alreadyCovered().compareTo(problem.alreadyCoveredWanted()) < 0
                || IntStream.range(0, problem.customerCount())
                        .anyMatch(customer -> problem.weight(customer).signum() < 0)) {
            throw new IllegalArgumentException(
                    "the least radius cannot be sought with negative weights, since a longer one may then do worse");
        }
        latest = new Stated(value, problem);
        return problem;
    }

    @Override
    public Problem limitedTo(BigDecimal value) {
        return stated(value);
    }

    @Override
    public Claim restate(Claim claim, BigDecimal limit) {
        return claim.restated(claim.problem(), new Claim.Within(Quantity.RADIUS, limit));
    }

    @Override
    public BigDecimal floor(BigDecimal limit) {
        return BigDecimal.valueOf(distances.longestWithin(limit.doubleValue()));
    }

    @Override
    public BigDecimal under(BigDecimal value) {
        return BigDecimal.valueOf(distances.justUnder(value.doubleValue()));
    }

    @Override
    public BigDecimal over(BigDecimal limit) {
        return BigDecimal.valueOf(Math.nextUp(limit.doubleValue()));
    }

    @Override
    public BigDecimal valueOf(int[] sites, BigDecimal within) {
        best = latest != null && latest.radius().compareTo(within) == 0 ? latest : best;
        return within;
    }

    @Override
    public BigDecimal first() {
        return BigDecimal.valueOf(Math.scalb(longest, -DOUBLINGS));
    }

    @Override
    public BigDecimal last() {
        return BigDecimal.valueOf(longest);
    }
}
