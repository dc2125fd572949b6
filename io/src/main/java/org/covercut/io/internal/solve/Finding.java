package org.covercut.io.internal.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.covercut.engine.Answer;
import org.covercut.engine.Minimum;
import org.covercut.engine.Result;
import org.covercut.engine.Status;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.output.CustomerCover;
import org.covercut.model.Plan;

/**
 * An answer as the outputs tell it.
 *
 * @param facts of its plan, if it has one
 * @param shortfall where the target is out of reach, what comes closest
 */
public record Finding(
        Result result, Optional<Minimum> minimum, Optional<PlanFacts> facts, Optional<Shortfall> shortfall) {
    private static final int MOST_MISSED_IDS = 100;

    /**
     * The best plan that was found, short of the target.
     *
     * @param missedIds the first of the wanted customers whom it leaves out
     */
    public record Shortfall(PlanFacts facts, List<String> missedIds) {}

    static Finding of(LoadedProblem loaded, Answer answer) {
        return new Finding(
                answer.result(),
                answer.minimum(),
                answer.result().plan().map(plan -> PlanFacts.of(loaded, plan)),
                answer.closest()
                        .map(plan -> new Shortfall(PlanFacts.of(loaded, plan), missedBy(plan, loaded.dataset()))));
    }

    /** The same with a bound that is known from elsewhere. */
    Finding boundedBy(BigDecimal known) {
        if (result.bound().filter(bound -> bound.compareTo(known) > 0).isEmpty()) {
            return this;
        }
        BigDecimal bound = known.max(result.objective().orElse(known));
        boolean isProven = result.status() != Status.HEURISTIC
                && result.objective()
                        .filter(value -> value.compareTo(bound) == 0)
                        .isPresent();
        return new Finding(
                new Result(
                        isProven ? Status.OPTIMAL : result.status(),
                        result.plan(),
                        Optional.of(bound),
                        result.tolerance(),
                        result.reason(),
                        result.statistics()),
                minimum,
                facts,
                shortfall);
    }

    private static List<String> missedBy(Plan plan, Dataset dataset) {
        List<String> ids = new ArrayList<>();
        CustomerCover.forEach(dataset, plan, cover -> {
            if (!cover.isCovered() && cover.customer().weight().signum() > 0 && ids.size() < MOST_MISSED_IDS) {
                ids.add(cover.customer().id());
            }
        });
        return ids;
    }
}
