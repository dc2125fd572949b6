package org.covercut.io.internal.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.covercut.io.internal.dataset.Dataset;
import org.covercut.io.internal.units.Length;
import org.covercut.model.Problem;

/**
 * The constraints on the sites, as the user gives them.
 *
 * @param count of the new sites, beside those that replace a facility
 * @param relocations how many existing facilities may close
 */
public record Constraints(
        OptionalInt count,
        boolean atMost,
        Optional<BigDecimal> budget,
        Optional<Length> separation,
        List<String> required,
        List<String> forbidden,
        List<Group> groups,
        OptionalInt relocations) {
    /** Some new sites, by their numbers in the problem, and how many of them may open. */
    public record Group(String name, List<Integer> sites, int least, int most) {
        public boolean isLimited() {
            return least > 0 || most < Integer.MAX_VALUE;
        }
    }

    Constraints withCount(int newCount) {
        return new Constraints(
                OptionalInt.of(newCount), atMost, budget, separation, required, forbidden, groups, relocations);
    }

    Constraints withBudget(BigDecimal newBudget) {
        return new Constraints(
                count, atMost, Optional.of(newBudget), separation, required, forbidden, groups, relocations);
    }

    /** The number of sites and the budget, which replace any that the builder has. */
    Problem.Builder applyLimitsTo(Problem.Builder builder) {
        count.ifPresent(atMost ? builder::openAtMost : builder::openExactly);
        budget.ifPresent(builder::budget);
        return builder;
    }

    /** All but the separation, which follows from the distances. */
    Problem.Builder applyTo(Problem.Builder builder, Dataset dataset) {
        applyLimitsTo(builder);
        required.forEach(builder::require);
        forbidden.forEach(builder::forbid);
        groups.stream()
                .filter(Group::isLimited)
                .forEach(group -> builder.limitGroup(
                        "the sites of group " + group.name(),
                        group.least(),
                        group.most(),
                        group.sites().stream().mapToInt(Integer::intValue).toArray()));
        relocations.ifPresent(most -> builder.relocate(most, SiteIds.ofMovable(dataset)));
        return builder;
    }
}
