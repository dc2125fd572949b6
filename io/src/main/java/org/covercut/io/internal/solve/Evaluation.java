package org.covercut.io.internal.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.covercut.engine.Minimum;
import org.covercut.io.internal.Decimals;

/**
 * A given plan under a statement.
 *
 * @param minimum if a quantity is to be minimised, the plan's own value of it, with no bound
 */
public record Evaluation(LoadedProblem loaded, PlanFacts facts, Optional<Minimum> minimum) {
    /** The constraints that it breaks, and the target if it misses that. */
    public List<String> violations() {
        BigDecimal objective = facts.plan().objective();
        return Stream.concat(
                        facts.plan().violations().stream(),
                        minimum
                                .map(Minimum::target)
                                .filter(target -> objective.compareTo(target) < 0)
                                .map(target -> "the objective " + Decimals.format(objective)
                                        + " is under the target of " + Decimals.format(target))
                                .stream())
                .toList();
    }
}
