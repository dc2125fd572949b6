package org.covercut.engine.internal.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.covercut.engine.Quantity;
import org.covercut.engine.Result;
import org.covercut.model.Plan;
import org.covercut.model.Problem;
import org.covercut.model.internal.ScaledProblem;

/**
 * What a certificate says of the plans of a problem, with its proof.
 *
 * @param within a further limit on those plans, if any
 */
public record Claim(
        Problem problem, Optional<Within> within, Optional<Plan> plan, Kind kind, BigDecimal value, ProofTree proof) {

    /** At most so many open sites, or so much cost. A radius only says where the problem came from. */
    public record Within(Quantity quantity, BigDecimal most) {}

    /** What holds for every plan. */
    public enum Kind {
        /** It is worth no more than the value. */
        BOUND,
        /** It is worth less. */
        MISSES,
        /** There is none. */
        INFEASIBLE
    }

    /** What a solve with this cutoff has found. */
    public static Claim of(Problem problem, Result result, Optional<BigDecimal> cutoff, ProofTree proof) {
        if (result.bound().isPresent()) {
            return new Claim(
                    problem,
                    Optional.empty(),
                    result.plan(),
                    Kind.BOUND,
                    result.bound().get().add(result.tolerance()),
                    proof);
        }
        return cutoff.map(least -> misses(problem, least, proof))
                .orElse(new Claim(
                        problem, Optional.empty(), Optional.empty(), Kind.INFEASIBLE, BigDecimal.ZERO, proof));
    }

    /** A bound that is no less than all the wanted weight in reach, so that its proof needs no step. */
    public static Claim evident(Problem problem, Optional<Plan> plan, BigDecimal bound, ProofTree empty) {
        BigDecimal tolerance = ScaledProblem.of(problem).scale().tolerance();
        return new Claim(problem, Optional.empty(), plan, Kind.BOUND, bound.add(tolerance), empty);
    }

    /** That no plan reaches the target. */
    public static Claim misses(Problem problem, BigDecimal target, ProofTree proof) {
        return new Claim(problem, Optional.empty(), Optional.empty(), Kind.MISSES, target, proof);
    }

    /** The same claim on a problem with the same columns, whose plans within the limit are those of this one. */
    public Claim restated(Problem stated, Within limit) {
        return new Claim(stated, Optional.of(limit), plan, kind, value, proof);
    }

    void writeTo(OutputStream out) throws IOException {
        Text text = new Text().line("claim");
        within.ifPresentOrElse(
                limit -> text.word(limit.quantity().label()).decimal(limit.most()), () -> text.word("all"));
        plan.ifPresent(found -> text.line("plan").decimal(found.objective()).numbers(found.sites()));
        text.line(kind.name().toLowerCase(Locale.ROOT));
        if (kind != Kind.INFEASIBLE) {
            text.decimal(value);
        }
        text.flushTo(out);
        proof.writeTo(out);
    }
}
