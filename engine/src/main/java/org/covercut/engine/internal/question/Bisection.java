package org.covercut.engine.internal.question;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.covercut.engine.Method;
import org.covercut.engine.internal.proof.Claim;
import org.covercut.model.Problem;

/**
 * Finds the least value of a quantity at which a target is reached. Steps near that value are the hard ones, so a first
 * pass gives each step only its root, and takes one that stays undecided for too low. The second pass then mostly has
 * one step to make: the proof that just under the best value is not enough.
 */
final class Bisection {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final int MOST_QUICK_STEPS = 16;

    /** Of so many steps of the second pass, one halves the interval, in case the first pass ended far off. */
    private static final int HALVING_PERIOD = 3;

    private final Parametric problems;
    private final UnaryOperator<Problem> restriction;
    private final Solves solves;
    private final Decisions decisions;
    private final Bracket bracket;
    private List<String> hint;

    /** No step under this has reached the target, whether it was decided or not. */
    private BigDecimal tried = BigDecimal.ZERO;

    Bisection(Parametric problems, UnaryOperator<Problem> restriction, Solves solves, Bracket bracket) {
        this.problems = problems;
        this.restriction = restriction;
        this.solves = solves;
        this.bracket = bracket;
        decisions = new Decisions(solves, bracket.target());
        hint = solves.options().start().orElse(solves.options().hint());
    }

    void run() {
        findPlan();
        boolean isEmpty = false;
        for (int step = 0; step < MOST_QUICK_STEPS && isOpen() && tried.compareTo(bracket.value()) < 0; step++) {
            isEmpty = !step(isEmpty ? bracket.value() : middle(tried), tried, 1);
        }
        for (int step = 1; isOpen() && solves.options().method() != Method.HEURISTIC; step++) {
            step(
                    step % HALVING_PERIOD == 0 ? middle(bracket.bound()) : bracket.value(),
                    bracket.bound(),
                    Long.MAX_VALUE);
        }
    }

    /**
     * Doubles the limit until a plan is found. That goes on briefly after a stop, when each step only builds a greedy
     * plan.
     */
    private void findPlan() {
        BigDecimal last = problems.last();
        for (BigDecimal limit = problems.first(); !bracket.hasPlan(); limit = limit.multiply(TWO)) {
            if (limit.compareTo(last) >= 0 || limit.signum() == 0) {
                decide(last, problems.floor(last), Long.MAX_VALUE);
                if (bracket.bound().compareTo(last) > 0) {
                    bracket.refuteAll();
                }
                return;
            }
            BigDecimal value = problems.floor(limit);
            if (value.compareTo(tried) >= 0) {
                decide(limit, value, 1);
            }
            if (solves.isOverdue()) {
                return;
            }
        }
    }

    private boolean isOpen() {
        return bracket.isOpenBy(solves.options().gap()) && solves.stop().isEmpty();
    }

    private BigDecimal middle(BigDecimal low) {
        return low.add(bracket.value()).divide(TWO, MathContext.DECIMAL128);
    }

    /** Tries a limit under the best value. False if it allows no value from {@code low} on, and so needs no solve. */
    private boolean step(BigDecimal wanted, BigDecimal low, long nodeLimit) {
        BigDecimal under = problems.under(bracket.value());
        BigDecimal limit = wanted.min(under);
        BigDecimal value = limit.signum() < 0 ? limit : problems.floor(limit);
        boolean isNew = value.compareTo(low) >= 0;
        if (isNew) {
            decide(limit, value, nodeLimit);
        } else {
            fail(limit, value.compareTo(bracket.bound()) < 0, bracket.refutation());
        }
        return isNew;
    }

    private void decide(BigDecimal limit, BigDecimal value, long nodeLimit) {
        Problem problem = restriction.apply(problems.limitedTo(value));
        Decisions.Decision decision = decisions.decide(problem, hint, nodeLimit);
        if (decision.sites().isPresent()) {
            int[] sites = decision.sites().get();
            hint = Arrays.stream(sites).mapToObj(problem.siteIds()::get).toList();
            bracket.offer(problems.valueOf(sites, value), sites);
        } else {
            fail(
                    limit,
                    decision.isRefuted(),
                    decision.proof().map(proof -> Claim.misses(problem, bracket.target(), proof)));
        }
    }

    private void fail(BigDecimal limit, boolean isProven, Optional<Claim> claim) {
        boolean isLast = bracket.hasPlan() && limit.compareTo(problems.under(bracket.value())) >= 0;
        BigDecimal next = isLast ? bracket.value() : problems.over(limit);
        tried = tried.max(next);
        if (isProven && next.compareTo(bracket.bound()) > 0) {
            bracket.setRefutation(claim.map(missed -> problems.restate(missed, limit)));
            bracket.raiseBound(next);
        }
    }
}
