package org.covercut.engine.internal.question;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.covercut.engine.Minimum;
import org.covercut.engine.Question;
import org.covercut.engine.internal.proof.Claim;
import org.jspecify.annotations.Nullable;

/** The best value of a quantity so far, with its plan, and the bound under it. It tells a listener of each change. */
final class Bracket {
    private final Question question;
    private final BigDecimal target;
    private @Nullable BigDecimal value;
    private int[] sites = {};
    private BigDecimal bound = BigDecimal.ZERO;
    private boolean isOutOfReach;
    private Optional<Claim> refutation = Optional.empty();

    Bracket(Question question, BigDecimal target) {
        this.question = question;
        this.target = target;
    }

    BigDecimal target() {
        return target;
    }

    boolean hasPlan() {
        return value != null;
    }

    /** There must be a plan. */
    BigDecimal value() {
        return Objects.requireNonNull(value);
    }

    int[] sites() {
        return sites;
    }

    BigDecimal bound() {
        return bound;
    }

    boolean isOutOfReach() {
        return isOutOfReach;
    }

    /** Whether there is a plan, and the bound is under its value by more than this share of it. */
    boolean isOpenBy(double gap) {
        return value != null && value.subtract(bound).compareTo(value.multiply(BigDecimal.valueOf(gap))) > 0;
    }

    synchronized void offer(BigDecimal newValue, int[] newSites) {
        if (value == null || newValue.compareTo(value) < 0) {
            value = newValue;
            sites = newSites;
            question.listener().accept(toMinimum());
        }
    }

    synchronized void raiseBound(BigDecimal newBound) {
        if (newBound.compareTo(bound) > 0) {
            bound = newBound;
            question.listener().accept(toMinimum());
        }
    }

    /** The claim behind the bound, if a certificate is being written and the bound is above 0. */
    Optional<Claim> refutation() {
        return refutation;
    }

    void setRefutation(Optional<Claim> claim) {
        refutation = claim;
    }

    void refuteAll() {
        isOutOfReach = true;
    }

    Minimum toMinimum() {
        return new Minimum(
                question.quantity().orElseThrow(),
                target,
                Optional.ofNullable(value),
                isOutOfReach ? Optional.empty() : Optional.of(bound));
    }
}
